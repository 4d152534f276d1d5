using CsCheck;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Tests.Skeletons;

public class PostureTests
{
    private static readonly Gen<Posture> WithinLimits = Gen.Double[0.01, 0.99].Array[Freedom.All.Length + 3].Select(shares => new Posture(
        new(Quat.FromRotationVector(new Vec3(shares[^1], shares[^2], shares[^3]) * 4), Vec3.UnitY),
        [.. Freedom.All.Select((freedom, index) => double.Lerp(freedom.Least, freedom.Most, 0.05 + 0.9 * shares[index]))]));

    [Fact]
    public void A_posture_is_recovered_from_its_exported_rotations() => WithinLimits.Sample(
        posture => Assert.Equal(posture.Angles, Posture.Of(posture.ToPose(1.2), 1.2).Angles, (a, b) => Math.Abs(a - b) < 1e-7),
        seed: "0000000000001", threads: 1);

    [Fact]
    public void The_solver_and_the_exported_skeleton_put_joints_in_the_same_places() => WithinLimits.Sample(
        posture =>
        {
            var (body, placed) = (new Body(posture, Build.Typical()), Build.SkeletonOf(Build.Typical(), 2).Place(posture.ToPose(2)));
            Assert.All(Skeleton.Joints, joint => Assert.InRange((2 * body[joint].Translation - placed[(int)joint].Translation).Length, 0, 1e-9));
        },
        seed: "0000000000001", threads: 1);

    [Fact]
    public void The_typical_build_is_as_tall_as_it_says()
    {
        var body = new Body(new(Rigid.Identity, new double[Freedom.All.Length]), Build.Typical());
        Assert.Equal(Build.TypicalHeightMetres, body[Build.Ends[(int)Joint.Head]].Y - body[Sites.Soles[0]].Y, 1e-9);
    }
}
