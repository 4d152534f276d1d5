using CsCheck;
using MocapWeb.Domain.Geometry;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Registration;

public class AffineSelfCalibrationTests
{
    private static readonly Performance Walk = Performance.Walk(seconds: 1.5);

    private static readonly Gen<Quat> Turns = Gen.Double[-Math.PI, Math.PI].Array[3].Select(
        radians => Quat.FromRotationVector(new(radians[0], radians[1], radians[2])));

    /// <summary>Any two but those within 6° of one line, which show no depth.</summary>
    private static readonly Gen<(Quat First, Quat Relative, double Scale)> Cameras =
        Gen.Select(Turns, Turns.Where(turn => Math.Abs((turn * Vec3.UnitZ).Z) < 0.994), Gen.Double[0.3, 3]);

    [Theory]
    [InlineData(0, 10)]
    [InlineData(4, 5)]
    public void Without_noise_one_reflection_is_exact_for_any_cameras_from_a_sequence_or_one_frame(int from, int to) => Cameras.Sample(
        cameras =>
        {
            var scene = new OrthographicPair(Walk, 10, cameras.First, cameras.Relative, cameras.Scale, noise: 0, seed: 0);
            var views = scene.Solve(from..to).MinBy(each => each.SecondFromFirst.AngleTo(cameras.Relative))!;

            Assert.InRange(views.SecondFromFirst.AngleTo(cameras.Relative), 0, 1e-6);
            Assert.Equal(cameras.Scale, views.Scale, 1e-6);
            Assert.InRange(scene.Error(from..to, views), 0, 1e-6);
        },
        seed: "0000000000001", threads: 1);

    [Fact]
    public void With_noise_of_1_percent_of_the_height_the_joints_come_within_3_percent()
    {
        var relative = Quat.FromRotationVector(new(-0.2, -1, 0.3));
        var scene = new OrthographicPair(Walk, 30, Quat.FromRotationVector(new(3, 0, 0.5)), relative, 1, noise: 0.01, seed: 1);

        Assert.InRange(scene.Solve(..).Min(views => scene.Error(.., views)), 0, 0.03);
    }
}
