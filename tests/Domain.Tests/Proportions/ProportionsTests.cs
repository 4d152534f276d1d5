using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Proportions;

public class ProportionsTests
{
    [Fact]
    public void Without_noise_the_lower_bounds_lie_near_the_true_lengths()
    {
        var truth = Scene.Film(Performance.Walk(3, physique: Physique.LongLimbed), new() { Noise = 0, AzimuthDegrees = 90 }).Truth;
        var camera = truth.Views[0].Cameras[0];
        var bounds = LowerBounds.Of(
            new(truth.Views[0].Track, truth.Views[0].Cameras, new()),
            [.. truth.Frames().Select(frame => ((truth.At(frame, Joint.LeftUpLeg) + truth.At(frame, Joint.RightUpLeg)) / 2 - camera.Position).Length)],
            new());
        Assert.InRange(bounds[BodyMeasure.Thigh] / truth.Skeleton.Offsets[(int)Joint.LeftLeg].Length, 0.9, 1.02);
        Assert.InRange(bounds[BodyMeasure.Shin] / truth.Skeleton.Offsets[(int)Joint.LeftFoot].Length, 0.9, 1.02);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_child_and_a_long_limbed_adult_keep_their_own_build(bool child)
    {
        static double LegsOverTorso(Skeleton skeleton) =>
            (skeleton.Offsets[(int)Joint.LeftLeg].Length + skeleton.Offsets[(int)Joint.LeftFoot].Length) / skeleton.Offsets[(int)Joint.Spine].Length;
        var scene = Scene.Film(Performance.Walk(3, physique: child ? Physique.Child : Physique.LongLimbed), new() { AzimuthDegrees = 70 });
        var (typical, real) = (LegsOverTorso(BodyRig.SkeletonOf(Anthropometry.Typical(), 1)), LegsOverTorso(scene.Truth.Skeleton));
        Assert.InRange((LegsOverTorso(scene.Track.Solve().Skeleton) - typical) / (real - typical), 0.6, 1.4);
    }

    [Fact]
    public void Takes_of_one_performer_export_the_same_rig()
    {
        var first = Scene.Film(Performance.Walk(2)).Track.Solve(new CaptureOptions { HeightMetres = 1.83 });
        var performer = Performer.Checked(Performer.Of(first).LengthsMetres);
        var second = Scene.Film(Performance.Squat(2), new() { Seed = 5 }).Track.Solve(new CaptureOptions { Performer = performer });
        Assert.Equal(1.83, second.HeightMetres, 1e-4);
        Assert.All(first.Skeleton.Offsets.Zip(second.Skeleton.Offsets), pair => Assert.InRange((pair.First - pair.Second).Length, 0, 1e-7));
    }

    [Fact]
    public void A_length_in_the_wrong_unit_is_named()
    {
        var lengths = Performer.Of(Anthropometry.Typical(), 1.7).LengthsMetres.ToDictionary();
        lengths["thigh"] = 41;
        Assert.Contains("\"thigh\" is 41", Assert.Throws<BadInputException>(() => Performer.Checked(lengths)).Message);
    }
}
