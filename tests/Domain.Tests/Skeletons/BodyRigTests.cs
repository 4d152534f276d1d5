using CsCheck;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Tests.Skeletons;

public class BodyRigTests
{
    private static readonly Gen<ModelParameters> WithinLimits = Gen.Double[0.01, 0.99].Array[BodyFreedoms.All.Length + 3].Select(shares => new ModelParameters(
        BodyRig.Definition,
        new(Quat.FromRotationVector(new Vec3(shares[^1], shares[^2], shares[^3]) * 4), Vec3.UnitY),
        [.. BodyFreedoms.All.Select((freedom, index) => double.Lerp(freedom.Least, freedom.Most, 0.05 + 0.9 * shares[index]))]));

    [Fact]
    public void A_posture_is_recovered_from_its_exported_rotations() => WithinLimits.Sample(
        posture => Assert.Equal(posture.Angles, BodyRig.ParametersOf(posture.ToPose(1.2), 1.2).Angles, (a, b) => Math.Abs(a - b) < 1e-7),
        seed: "0000000000001", threads: 1);

    [Fact]
    public void The_solver_and_the_exported_skeleton_put_joints_in_the_same_places() => WithinLimits.Sample(
        posture =>
        {
            var (body, placed) = (new SkeletonState(posture, Anthropometry.Typical()), BodyRig.SkeletonOf(Anthropometry.Typical(), 2).Place(posture.ToPose(2)));
            Assert.All(Skeleton.Joints, joint => Assert.InRange((2 * body[(int)joint].Translation - placed[(int)joint].Translation).Length, 0, 1e-9));
        },
        seed: "0000000000001", threads: 1);

    [Fact]
    public void The_typical_build_is_as_tall_as_it_says()
    {
        var body = new SkeletonState(new(BodyRig.Definition, Rigid.Identity, new double[BodyFreedoms.All.Length]), Anthropometry.Typical());
        Assert.Equal(Anthropometry.TypicalHeightMetres, body[BodyRig.End(Joint.Head)].Y - body[BodyLocators.Soles[0]].Y, 1e-9);
    }
}
