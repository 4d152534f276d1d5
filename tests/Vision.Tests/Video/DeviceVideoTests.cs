using System.Buffers.Binary;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Video.TestCard;

namespace MocapWeb.Vision.Tests.Video;

public sealed class DeviceVideoTests : IDisposable
{
    private const string Hevc = "-c:v libx265 -preset ultrafast -x265-params log-level=none";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("-Übung 走る 'a' %d; $x: b.MP4", "-c:v libx264 -bf 3 -pix_fmt yuv420p", 96, 160)]
    [InlineData("hevc.mov", $"{Hevc} -pix_fmt yuv420p10le", 96, 160)]
    [InlineData("prores.mov", "-c:v prores_ks -pix_fmt yuv422p10le", 96, 160)]
    [InlineData("odd.webm", "-vf scale=95:159,setsar=1 -c:v libvpx-vp9 -deadline realtime -pix_fmt yuv420p10le", 95, 159)]
    [InlineData("av1.mkv", "-c:v libaom-av1 -usage realtime -cpu-used 8 -pix_fmt yuv420p", 96, 160)]
    [InlineData("full-range.avi", "-c:v mjpeg -pix_fmt yuvj422p", 96, 160)]
    [InlineData("windows.wmv", "-c:v wmv2 -q:v 2", 96, 160)]
    [InlineData("palette.gif", "-vf split[a][b];[a]palettegen[p];[b][p]paletteuse", 96, 160)]
    [InlineData("wide-pixels.mp4", $"-vf scale=48:160,setsar=2 {H264}", 96, 160)]
    [InlineData("tall-pixels.mp4", $"-vf scale=96:80,setsar=1/2 {H264}", 96, 160)]
    [InlineData("late-start.mts", $"{H264} -output_ts_offset 100 -f mpegts -mpegts_m2ts_mode 1", 96, 160)]
    [InlineData("sound-first.mkv", $"-f lavfi -i sine=d=1 -map 1 -map 0 -vf setpts=PTS+5 -fps_mode passthrough {H264}", 96, 160)]
    [InlineData("cover.mp4", $"-f lavfi -i color=s=320x320:d=0.04 -map 1 -map 0 {H264} -c:v:0 png -pix_fmt:v:0 rgb24 -disposition:v:0 attached_pic", 96, 160)]
    [InlineData("4k.mp4", $"-vf scale=2304:3840:flags=neighbor:out_color_matrix=bt709 -colorspace bt709 {H264}", 2304, 3840)]
    public async Task Every_frame_comes_out_true_in_shape_colour_and_time(string name, string encoding, int width, int height)
    {
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync(name, $"{Input} {encoding}"));

        Assert.Equal((width, height), (source.Width, source.Height));
        AssertTimes(Times, await ReadAsync(source));
    }

    [Theory]
    [InlineData("transpose=cclock", 0, 1, -1, 0)]
    [InlineData("transpose=clock", 0, -1, 1, 0)]
    [InlineData("hflip,vflip", -1, 0, 0, -1)]
    [InlineData("hflip", -1, 0, 0, 1)]
    [InlineData("transpose=cclock_flip", 0, 1, 1, 0)]
    public async Task A_display_matrix_stands_the_picture_upright(string storedAs, int a, int b, int c, int d)
    {
        var path = await scratch.MakeAsync("turned.mov", $"{Input} -vf {storedAs} {H264}");
        var bytes = await File.ReadAllBytesAsync(path);
        var matrix = bytes.AsSpan().LastIndexOf("tkhd"u8) + 44;
        foreach (var (cell, value) in new[] { (0, a), (1, b), (3, c), (4, d) })
        {
            BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(matrix + 4 * cell), value << 16);
        }

        await File.WriteAllBytesAsync(path, bytes);
        var source = await VideoSource.OpenAsync(path);

        Assert.Equal((96, 160), (source.Width, source.Height));
        AssertTimes(Times, await ReadAsync(source));
    }

    [Theory]
    [InlineData("smpte2084")]
    [InlineData("arib-std-b67")]
    public async Task High_dynamic_range_is_mapped_to_ordinary_colours(string transfer)
    {
        var path = await scratch.MakeAsync("hdr.mov",
            $"{Input} -vf zscale=tin=709:min=170m:pin=709:t={transfer}:m=2020_ncl:p=2020:npl=203,format=yuv420p10le " +
            $"{Hevc} -color_trc {transfer} -colorspace bt2020nc -color_primaries bt2020");

        AssertTimes(Times, await ReadAsync(await VideoSource.OpenAsync(path)));
    }

    [Fact]
    public async Task Interlaced_motion_comes_out_without_combing()
    {
        var path = await scratch.MakeAsync("camcorder.mts",
            "-f lavfi -i color=black:s=160x96:r=50:d=0.48 -f lavfi -i color=white:s=16x96:r=50:d=0.48 " +
            $"-filter_complex overlay=x=t*300,interlace=lowpass=off -flags +ildct+ilme {H264} -crf 10 -f mpegts");
        var source = await VideoSource.OpenAsync(path);

        var frames = await source.DecodeAsync(source.SizeWithin(160), PixelLayout.Yuv420).ToListAsync();

        AssertTimes(Times, frames.Select(frame => frame.Seconds));
        Assert.Equal(frames[6].Pixels.Slice(48 * 160, 160), frames[6].Pixels.Slice(49 * 160, 160), (a, b) => Math.Abs(a - b) < 40);
    }

    [Fact]
    public async Task An_edit_list_hides_the_frames_before_its_start()
    {
        await scratch.MakeAsync("whole.mp4", $"{Input} {H264}");
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("trimmed.mp4", "-ss 0.2 -i whole.mp4 -c copy"));

        AssertTimes(Times.Take(7), await ReadAsync(source));
    }

    [Fact]
    public async Task A_recording_that_changes_size_keeps_its_first_size_and_its_clock()
    {
        await scratch.MakeAsync("a.ts", $"{Input} {H264}");
        await scratch.MakeAsync("b.ts", $"{Input} -vf scale=48:80 {H264} -output_ts_offset 0.48");
        var source = await VideoSource.OpenAsync(await scratch.MakeAsync("both.mkv", "-i concat:a.ts|b.ts -c copy"));

        var times = await ReadAsync(source);

        Assert.InRange(times.Count, 23, 24);
        Assert.Equal(0.92, times[^1], 1e-6);
    }

    [Fact]
    public async Task Frames_that_share_a_timestamp_count_once()
    {
        var path = await scratch.MakeAsync("twice.mkv", $"{Input} -vf setpts=floor(N/2)*2 -fps_mode passthrough -c:v ffv1");

        AssertTimes(Times.Take(6).Select(time => 2 * time), await ReadAsync(await VideoSource.OpenAsync(path)));
    }

    [Fact]
    public async Task A_phone_states_its_focal_length()
    {
        var path = await scratch.MakeAsync("phone.mov",
            $"{Input} {H264} -movflags use_metadata_tags -metadata com.apple.quicktime.camera.focal_length.35mm_equivalent=26");
        var source = await VideoSource.OpenAsync(path);

        Assert.Equal(26, source.FocalLengthMillimetres);
        Assert.Equal(0.48, source.EstimatedSeconds, 0.01);
    }

    public void Dispose() => scratch.Dispose();
}
