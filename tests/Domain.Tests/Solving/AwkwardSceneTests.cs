using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Solving;

public class AwkwardSceneTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void A_cut_or_a_return_elsewhere_does_not_fling_the_figure(int absentFrames)
    {
        var (track, other) = (Scene.Film(Performance.Walk(5), new() { AzimuthDegrees = 90 }).Track,
            Scene.Film(Performance.Walk(5), new() { AzimuthDegrees = 270, HeightMetres = 2.5 }).Track);
        for (var frame = 100; frame < track.FrameCount; frame++)
        {
            other.Frame(frame).CopyTo(track.Frame(frame));
        }

        Enumerable.Range(100, absentFrames).ToList().ForEach(frame => track.Frame(frame).Clear());
        var motion = track.Solve();
        Assert.InRange(FastestHips(motion), 0, 4);
        Assert.Equal(absentFrames == 0, motion.Warnings.Any(warning => warning.Contains("cut, at 3.3 s")));
        Assert.InRange(motion.LowestSole(140), -0.02, 0.05);
    }

    [Fact]
    public void A_long_absence_is_marked_and_explained()
    {
        var track = Scene.Film(Performance.Walk(4)).Track;
        Enumerable.Range(0, 10).Concat(Enumerable.Range(50, 30)).ToList().ForEach(frame => track.Frame(frame).Clear());
        var motion = track.Solve();
        Assert.Equal(40, motion.Observed.Count(seen => !seen));
        Assert.InRange(FastestHips(motion), 0, 3);
        Assert.Contains(motion.Warnings, warning => warning.StartsWith("Nobody was seen for 1.0 s", StringComparison.Ordinal));
    }

    [Fact]
    public void Legs_that_never_show_hang_under_the_body_with_a_warning()
    {
        var track = Scene.Film(Performance.Walk(2)).Track;
        Enumerable.Range(0, track.FrameCount).ToList().ForEach(frame => track.Frame(frame)[(int)Keypoint.LeftLeg..(int)Keypoint.LeftEye].Clear());
        var motion = track.Solve();
        Assert.Contains(motion.Warnings, warning => warning.Contains("feet are out of sight"));
        Assert.Contains(motion.Warnings, warning => warning.Contains("typical proportions: thighs, shins"));
        Assert.All(motion.Frames(), frame => Assert.InRange(motion.At(frame, Joint.Hips).Y - motion.At(frame, Joint.LeftFoot).Y, 0.65, 0.95));
    }

    private static double FastestHips(Motion motion) =>
        motion.Frames().Skip(1).Max(frame =>
            (motion.Poses[frame].HipsPosition - motion.Poses[frame - 1].HipsPosition).Length / (motion.Times[frame] - motion.Times[frame - 1]));
}
