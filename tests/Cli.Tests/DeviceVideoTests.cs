using MocapWeb.Scenes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Tests;

public sealed class DeviceVideoTests : IDisposable
{
    private static readonly (string Name, string Encoding)[] Variants =
    [
        ("Füße 走る.MOV", "-i sideways.mov -c copy -metadata:s:v rotate=270"),
        ("uneven.mkv", @"-i clean.mp4 -vf select=mod(n\,7)-3 -fps_mode passthrough -crf 16 -preset ultrafast"),
        ("interlaced.mts", "-i clean.mp4 -vf setfield=tff -flags +ildct+ilme -crf 16 -preset ultrafast -f mpegts"),
        ("anamorphic.mp4", "-i clean.mp4 -vf scale=480:480,setsar=4/3 -crf 16 -preset ultrafast"),
        ("odd.webm", "-i clean.mp4 -vf scale=639:479,setsar=1 -c:v libvpx-vp9 -deadline realtime -crf 16 -b:v 0 -pix_fmt yuv420p10le"),
        ("windows.wmv", "-i clean.mp4 -c:v wmv2 -q:v 2"),
    ];

    private readonly Folder folder = new();

    [Fact]
    public async Task A_walk_gives_the_same_poses_however_a_device_saved_it()
    {
        var scene = Scene.Film(Performance.Walk(1), new Filming { Width = 640, Height = 480, FramesPerSecond = 25 });
        await CapsuleVideo.WriteAsync(scene.Truth, folder["clean.mp4"]);
        await FfmpegAsync("-i clean.mp4 -vf transpose=cclock -c:v libx265 -preset ultrafast -crf 16 -x265-params log-level=none", "sideways.mov");
        var clean = await CaptureAsync("clean.mp4");

        var errors = new List<(string Name, double Millimetres)>();
        foreach (var (name, encoding) in Variants)
        {
            await FfmpegAsync(encoding, name);
            errors.Add((name, PoseMillimetres(await CaptureAsync(name), clean)));
        }

        Assert.All(errors, error => Assert.InRange(error.Millimetres, 0, 25));
    }

    public void Dispose() => folder.Dispose();

    /// <summary>The mean distance between joints, each taken about the middle of the hips, in the frames of the same time.</summary>
    private static double PoseMillimetres(JointPaths ours, JointPaths clean) => 1000 * ours.Times.Zip(ours.Frames, (time, joints) =>
    {
        var same = clean.Frames[Array.FindIndex(clean.Times, other => Math.Abs(other - time) < 0.002)];
        var shift = (same[0] + same[6] - joints[0] - joints[6]) / 2;
        return joints.Zip(same, (a, b) => (a + shift - b).Length).Average();
    }).Average();

    private async Task<JointPaths> CaptureAsync(string name) => JointPaths.Of(await new CapturePipeline().RunAsync([new(folder[name])], new()));

    private async Task FfmpegAsync(string arguments, string name) =>
        Assert.Equal("", (await folder.RunAsync("ffmpeg", ["-v", "error", .. arguments.Split(' '), name])).StandardError);
}
