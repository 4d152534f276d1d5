using System.Globalization;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Video.TestCard;

namespace MocapWeb.Vision.Tests.Video;

public sealed class VideoProxyTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public async Task The_proxy_holds_exactly_the_decoded_frames_at_their_uneven_times()
    {
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("uneven.mkv",
            $"{Input} -vf settb=1/1000,setpts=500+4*N+3*N*N -fps_mode passthrough -enc_time_base 1:1000 {H264}"));
        var expected = Enumerable.Range(0, 12).Select(n => (4 * n + 3 * n * n) / 1000.0).ToArray();

        await VideoProxy.WriteAsync(source, scratch["proxy.mp4"], scratch["thumbnail.jpg"]);

        AssertTimes(expected, await ReadAsync(source));
        AssertTimes(expected, await ReadAsync(await VideoSource.OpenAsync(scratch["proxy.mp4"])));
        AssertTimes(expected, (await ProbeAsync("proxy.mp4", "packet=pts_time")).Select(Number));
        Assert.InRange(Number((await ProbeAsync("proxy.mp4", "format=duration"))[0]) - expected[^1], 0.01, 0.1);
    }

    [Fact]
    public async Task The_proxy_is_small_plain_H264_that_starts_and_seeks_quickly()
    {
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("large.mkv", $"-f lavfi -i testsrc=s=1921x481:r=240:d=0.125 -c:v ffv1"));

        await VideoProxy.WriteAsync(source, scratch["proxy.mp4"], scratch["thumbnail.jpg"]);

        Assert.Equal(["h264", "1280", "320", "0", "yuv420p"], await ProbeAsync("proxy.mp4", "stream=codec_name,width,height,has_b_frames,pix_fmt"));
        Assert.InRange(Number((await ProbeAsync("proxy.mp4", "stream=level"))[0]), 10, 42);
        Assert.Equal(3, (await ProbeAsync("proxy.mp4", "packet=flags")).Count(flags => flags.StartsWith('K')));
        var bytes = await File.ReadAllBytesAsync(scratch["proxy.mp4"]);
        Assert.InRange(bytes.AsSpan().IndexOf("moov"u8), 0, bytes.AsSpan().IndexOf("mdat"u8));
        Assert.Equal(["mjpeg", "640", "160"], await ProbeAsync("thumbnail.jpg", "stream=codec_name,width,height"));
    }

    [Fact]
    public async Task Cancelling_leaves_no_file()
    {
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("long.mp4", $"-f lavfi -i testsrc2=s=160x96:d=10 {H264}"));
        using var cancellation = new CancellationTokenSource();
        var progress = new Reports(_ => cancellation.Cancel());

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => VideoProxy.WriteAsync(source, scratch["proxy.mp4"], scratch["thumbnail.jpg"], progress, cancellation.Token));

        Assert.Equal(["long.mp4"], scratch.Names);
    }

    [Fact]
    public async Task A_proxy_that_cannot_be_written_says_why_and_does_not_blame_the_video()
    {
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("long.mp4", $"-f lavfi -i testsrc2=s=160x96:d=10 {H264}"));

        var error = await Assert.ThrowsAsync<IOException>(() => VideoProxy.WriteAsync(source, scratch["nowhere/proxy.mp4"], scratch["thumbnail.jpg"]));

        Assert.Contains("No such file or directory", error.Message, StringComparison.Ordinal);
    }

    public void Dispose() => scratch.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private async Task<string[]> ProbeAsync(string name, string entries) =>
        (await scratch.RunAsync("ffprobe", $"-show_entries {entries} -of default=nw=1:nk=1 {name}")).Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
