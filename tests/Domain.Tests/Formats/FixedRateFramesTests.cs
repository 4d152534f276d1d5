using MocapWeb.Domain.Formats;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class FixedRateFramesTests
{
    [Theory]
    [InlineData(30, 9)]
    [InlineData(30 / 1.001, 9)]
    [InlineData(12.5, 9)]
    [InlineData(60, 3)]
    [InlineData(24 / 1.001, 3)]
    public void Even_timestamps_keep_their_frames_and_their_true_rate_however_they_were_rounded(double rate, int decimals)
    {
        var motion = SampleMotion.At([.. SampleMotion.Steps(75, rate).Select(time => Math.Round(time, decimals))]);

        var frames = FixedRateFrames.Of(motion);

        Assert.Equal(rate, 1 / frames.StepSeconds, 1e-6);
        Assert.Equal(motion.Poses, frames.Poses);
    }

    [Fact]
    public void Dropped_frames_are_filled_in_so_that_every_pose_keeps_its_time()
    {
        var whole = SampleMotion.At(SampleMotion.Steps(60, rate: 30));

        var frames = FixedRateFrames.Of(SampleMotion.At([.. whole.Times.Where((_, frame) => frame % 10 is not (3 or 4))]));

        Assert.Equal((1 / 30.0, 60, 60), (frames.StepSeconds, frames.Count, frames.Poses.Count()));
        var errorsMetres = whole.Poses.Zip(frames.Poses)
            .SelectMany(pair => whole.Skeleton.Place(pair.First).Zip(whole.Skeleton.Place(pair.Second), (a, b) => (a.Translation - b.Translation).Length));
        Assert.InRange(errorsMetres.Max(), 0, 1e-9);
    }

    [Fact]
    public void A_burst_of_close_timestamps_does_not_multiply_the_frames()
    {
        var frames = FixedRateFrames.Of(SampleMotion.At([0, 1e-5, 2e-5, 3e-5, 10]));

        Assert.Equal(2401, frames.Count);
    }
}
