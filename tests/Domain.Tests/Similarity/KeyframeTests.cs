using MocapWeb.Domain.Keyframes;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Similarity;

public class KeyframeTests
{
    private static readonly Scene Squats = Scene.Film(Performance.Squat(36), new() { FramesPerSecond = 50 });
    private static readonly PoseLikeness Likeness = new(Squats.Track);

    [Theory]
    [InlineData(BodyHalf.Upper)]
    [InlineData(BodyHalf.Lower)]
    public void A_few_keyframes_cover_a_repetitive_take_as_they_claim(BodyHalf half)
    {
        var keyframes = Likeness.Suggest(half);
        Assert.InRange(keyframes.Count, 2, 13);
        Assert.InRange(keyframes[^1].ShareSoFar, 0.95, 1);
        Assert.All(keyframes, keyframe =>
            Assert.Equal(keyframe.Share, Likeness.Covered(keyframe.Frame, half).Sum(run => run.Last - run.First + 1) / 1800.0, 1e-9));
    }

    [Fact]
    public void The_bottom_of_a_squat_looks_like_every_other_and_not_like_standing()
    {
        var runs = Likeness.Covered(50, BodyHalf.Lower);
        Assert.Equal(18, runs.Count);
        Assert.All(runs, run => Assert.True(run.First % 100 is > 15 and <= 50 && run.Last % 100 is >= 50 and < 85));
    }

    [Fact]
    public void A_take_that_shows_nobody_has_no_keyframes() =>
        Assert.Empty(new PoseLikeness(new(640, 480, [0, 0.1, 0.2])).Suggest(BodyHalf.Lower));
}
