using MocapWeb.Domain;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Video.TestCard;

namespace MocapWeb.Vision.Tests.Video;

public sealed class RangeTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(null, 0.04)]
    [InlineData(240.0, 1 / 240.0)]
    public async Task The_track_and_the_proxy_have_the_ranges_frames_at_the_true_rate(double? rate, double stepSeconds)
    {
        var footage = new FootageOptions { StartSeconds = 0.12, EndSeconds = 0.3, FramesPerSecond = rate };
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("late.mts", $"{Input} {H264} -f mpegts"), footage);

        var (track, firstFrame) = await source.ListFramesAsync();
        await VideoProxy.WriteAsync(source, scratch["proxy.mp4"], scratch["thumbnail.jpg"]);

        Assert.Equal(3, firstFrame);
        AssertTimes(Enumerable.Range(0, 5).Select(frame => frame * stepSeconds), track.Times);
        AssertTimes(track.Times, await ReadAsync(await VideoSource.OpenAsync(scratch["proxy.mp4"])));
    }

    [Fact]
    public async Task A_range_past_the_end_is_refused_with_the_videos_length()
    {
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("a.mp4", $"{Input} {H264}"), new() { StartSeconds = 9 });

        var error = await Assert.ThrowsAsync<BadInputException>(() => VideoProxy.WriteAsync(source, scratch["proxy.mp4"], scratch["thumbnail.jpg"]));

        Assert.Contains("at 0.44 s", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_video_past_the_limit_on_duration_is_refused_at_once_unless_it_is_trimmed()
    {
        var path = await scratch.MakeAsync("day.mkv", $"-f lavfi -i color=s=16x16:r=1/3600:d=86400 {H264}");

        Assert.Contains("240 minutes (MOCAPWEB_MAX_MINUTES)",
            (await Assert.ThrowsAsync<BadInputException>(() => VideoSource.OpenAsync(path))).Message, StringComparison.Ordinal);
        Assert.Equal(2, (await (await VideoSource.OpenAsync(path, new() { EndSeconds = 3600 })).ListFramesAsync()).Empty.FrameCount);
    }

    public void Dispose() => scratch.Dispose();
}
