using MocapWeb.Domain;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Video.TestCard;

namespace MocapWeb.Vision.Tests.Video;

public sealed class BadVideoTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public Task A_missing_file_is_refused() => AssertRefusedAsync(scratch["missing.mp4"], "does not exist");

    [Theory]
    [InlineData("a.mp4", "", "empty")]
    [InlineData("a.mp4", "Dear diary, today I filmed nothing.", "not a video")]
    [InlineData("a.mp4", "ffconcat version 1.0\nfile good.mp4\n", "playlist")]
    [InlineData("a.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\ngood.mp4\n#EXT-X-ENDLIST\n", "playlist")]
    public async Task Text_is_refused_even_if_it_points_to_a_video(string name, string text, string cause)
    {
        await scratch.MakeAsync("good.mp4", $"{Input} {H264}");
        await File.WriteAllTextAsync(scratch[name], text);

        await AssertRefusedAsync(scratch[name], cause);
    }

    [Theory]
    [InlineData("-f lavfi -i sine=d=0.2", "only audio")]
    [InlineData("-f lavfi -i sine=d=0.2 -f wav", "only audio")]
    [InlineData("-f lavfi -i sine=d=0.2 -f lavfi -i color=d=0.04 -map 0 -map 1 -c:v png -disposition:v attached_pic", "cover art")]
    [InlineData($"{Input} -frames:v 1 -c:v png -f image2pipe", "still image")]
    [InlineData($"-f lavfi -i color=s=8200x16:d=0.04 {H264}", "8192")]
    public async Task A_file_without_a_usable_picture_is_refused(string making, string cause) =>
        await AssertRefusedAsync(await scratch.MakeAsync("a.mp4", making), cause);

    [Theory]
    [InlineData("index-last.mp4", H264)]
    [InlineData("index-first.mp4", $"{H264} -movflags faststart")]
    [InlineData("fragments.mp4", $"{H264} -g 5 -movflags frag_keyframe+empty_moov")]
    [InlineData("a.mkv", H264)]
    [InlineData("live.mkv", $"{H264} -live 1")]
    [InlineData("a.avi", "")]
    [InlineData("a.wmv", "")]
    public async Task A_file_that_is_cut_short_is_refused_and_leaves_no_proxy(string name, string encoding)
    {
        var path = await scratch.MakeAsync(name, $"-f lavfi -i testsrc2=s=160x96:d=1 {encoding}");
        var bytes = await File.ReadAllBytesAsync(path);
        await File.WriteAllBytesAsync(path, bytes[..(bytes.Length * 2 / 3)]);

        await AssertRefusedAsync(path, "cut short");
        Assert.Equal([name], scratch.Names);
    }

    [Fact]
    public async Task A_recording_that_stopped_before_its_index_was_written_is_refused()
    {
        var path = await scratch.MakeAsync("a.mp4", $"{Input} {H264}");
        var bytes = await File.ReadAllBytesAsync(path);
        await File.WriteAllBytesAsync(path, bytes[..(bytes.AsSpan().LastIndexOf("moov"u8) - 4)]);

        await AssertRefusedAsync(path, "cut short");
    }

    [Fact]
    public async Task A_video_whose_frames_are_all_garbage_is_refused()
    {
        var path = await scratch.MakeAsync("a.mp4", $"{Input} {H264} -movflags faststart");
        var bytes = await File.ReadAllBytesAsync(path);
        bytes.AsSpan(bytes.AsSpan().IndexOf("mdat"u8) + 4).Fill(0xAB);
        await File.WriteAllBytesAsync(path, bytes);

        await AssertRefusedAsync(path, "damaged");
    }

    public void Dispose() => scratch.Dispose();

    private async Task AssertRefusedAsync(string path, string cause)
    {
        var refusal = await Assert.ThrowsAsync<BadInputException>(
            async () => await VideoProxy.WriteAsync(await VideoSource.OpenAsync(path), scratch["proxy.mp4"], scratch["thumbnail.jpg"]));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }
}
