using System.IO.Compression;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests;

[Collection(nameof(Studio))]
public sealed class CaptureTests(Studio studio) : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Capture_writes_what_the_server_exports_into_the_callers_folder()
    {
        File.Copy(studio.Folder["person.mp4"], folder["@clip ü.mp4"]);

        var run = await folder.MocapWebAsync("capture", "@clip ü.mp4", "-o", "a.BVH", "-o", "a.json");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches("^(Warning: .*\n)*$", run.StandardError);
        Assert.Equal(["@clip ü.mp4", "a.BVH", "a.json"], folder.Names);
        Assert.Equal(await studio.Server.Http.GetByteArrayAsync($"{studio.DoneTake}/motion.bvh"), await File.ReadAllBytesAsync(folder["a.BVH"]));
        Assert.Equal(await studio.Server.Http.GetStringAsync($"{studio.DoneTake}/motion.json"), "{\"revision\":0," + File.ReadAllText(folder["a.json"])[1..]);
    }

    [Fact]
    public async Task Capture_says_which_height_and_focal_length_it_used()
    {
        var run = await folder.MocapWebAsync(
            "capture", studio.Folder["person.mp4"], "-o", "a.bvh", "--height", "1.9", "--focal-length", "28", "--tracker", "neural");

        Assert.Matches(@"Height +1.90 m, as given\nFocal length +28 mm \(35 mm equivalent\), as given", run.StandardOutput);
    }

    [Fact]
    public async Task The_solvers_summary_is_printed_on_request_and_logged_by_the_server()
    {
        var run = await folder.MocapWebAsync("capture", studio.Folder["person.mp4"], "-o", "a.bvh", "--solver-summary");

        var summary = run.StandardOutput[run.StandardOutput.IndexOf("Pass 1", StringComparison.Ordinal)..];
        Assert.Matches(@"Pass 3 over 12 frames from frame 0: Converged after \d+ iterations, cost [\d.]+ to [\d.]+\n.*Reprojection [\d.]+", summary);

        using var server = await Server.StartAsync(folder, "--json-logs");
        await server.UploadAsync(studio.Folder["person.mp4"]);
        var log = await Server.UntilAsync(() => Task.FromResult(server.Node.Log), log => log.Contains("Pass 1", StringComparison.Ordinal));
        Assert.All(summary.Split('\n'), line => Assert.Contains(line, log, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Keypoints_give_every_format_and_the_same_bytes_under_a_turkish_locale()
    {
        string[] outputs = ["a.bvh", "a.json", "a.glb", "a.trc", "a.csv"];
        string[] arguments = ["capture", "--keypoints", studio.Folder["joints.json"], "--size",
            "480X480", "--fps", "12.5", .. outputs.SelectMany(name => new[] { "-o", name })];
        await folder.MocapWebAsync(arguments);
        var expected = Array.ConvertAll(outputs, name => File.ReadAllBytes(folder[name]));

        var run = await folder.RunAsync("env", ["LC_ALL=tr_TR.UTF-8", "dotnet", Folder.Program, .. arguments]);

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(expected, outputs.Select(name => File.ReadAllBytes(folder[name])));
    }

    [Fact]
    public async Task A_saved_performer_gives_another_take_the_same_bones()
    {
        string[] capture = ["capture", "--keypoints", studio.Folder["joints.json"], "--size", "480x480", "--fps", "12"];
        await folder.MocapWebAsync([.. capture, "-o", "a.json", "--height", "1.9", "--save-performer", "me.json"]);

        await folder.MocapWebAsync([.. capture, "-o", "b.json", "--end", "0.4", "--performer", "me.json"]);

        Assert.Equal(12, Lengths("a.json").Length);
        Assert.Equal(Lengths("a.json"), Lengths("b.json"), (a, b) => Math.Abs(a - b) < 1e-4);

        double[] Lengths(string name) =>
            [.. JsonNode.Parse(File.ReadAllText(folder[name]))!["performer"]!["lengthsMetres"]!.AsObject().Select(length => (double)length.Value!)];
    }

    [Theory]
    [InlineData("MOCAPWEB_MAX_MINUTES=10", "limit of 10 minutes (MOCAPWEB_MAX_MINUTES)")]
    [InlineData("MOCAPWEB_MAX_FRAMES=3", "limit of 3 frames")]
    [InlineData("MOCAPWEB_MAX_SIDE_PIXELS=32", "limit of 32 pixels a side")]
    [InlineData("MOCAPWEB_MAX_FRAMES=many", "must be a whole number")]
    public async Task A_limit_is_set_by_its_variable_and_named_when_passed(string setting, string words)
    {
        var run = await folder.RunAsync("env", setting, "dotnet", Folder.Program, "capture", studio.Folder["endless.mp4"], "-o", "a.bvh");

        Assert.Contains(words, run.StandardError, StringComparison.Ordinal);
        Assert.Empty(folder.Names);
    }

    [Theory]
    [InlineData("MOCAPWEB_MAX_KEYPOINT_MB=1", "limit of 1 MB")]
    [InlineData("MOCAPWEB_MAX_KEYPOINT_FILES=2", "limit of 2 files")]
    public async Task A_small_zip_that_holds_too_much_is_refused_by_its_limit(string setting, string words)
    {
        var inside = Directory.CreateDirectory(folder["frames"]).FullName;
        Array.ForEach([0, 1, 2], frame => File.WriteAllText(Path.Join(inside, $"{frame}.json"), new string(' ', 500_000)));
        ZipFile.CreateFromDirectory(inside, folder["a.zip"]);

        var run = await folder.RunAsync("env", [setting, "dotnet", Folder.Program, .. "capture --keypoints a.zip --size 64x64 --fps 30 -o a.bvh".Split(' ')]);

        Assert.Contains(words, run.StandardError, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Studio.BadClips), MemberType = typeof(Studio))]
    public Task A_bad_video_is_named_in_one_line_and_an_earlier_output_survives(string clip, string cause) =>
        RefusedAsync(cause, studio.Folder[clip], "-o", "old.bvh", "-o", "new.json");

    /// <summary>The video would take far longer than the test waits.</summary>
    [Theory]
    [InlineData("-o a.fbx", "'a.fbx' names no format")]
    [InlineData("-o a.bvh -o missing/a.bvh", "its folder does not exist")]
    [InlineData("-o a.bvh --height 175", "--height must be")]
    [InlineData("-o a.bvh --focal-length wide", "--focal-length must be")]
    [InlineData("-o a.bvh --tracker magic", "--tracker must be neural, silhouette or keyframes")]
    [InlineData("-o a.bvh --preset fast", "--preset must be balanced or best")]
    [InlineData("-o a.bvh --tracker keyframes --box 1,2,3", "--box must be X,Y,W,H")]
    [InlineData("-o a.bvh --hieght 1.8", "no option --hieght")]
    [InlineData("-o a.bvh --annotations gone.json", "no annotations file 'gone.json'")]
    [InlineData("-o a.bvh --annotations old.bvh", "annotations file is not valid JSON")]
    [InlineData("-o a.bvh --start 5 --end 2", "end must come after its start")]
    [InlineData("-o a.bvh --person left", "--person must be X,Y")]
    [InlineData("-o old.bvh --keypoints old.bvh", "also given as an input")]
    [InlineData("old.bvh -o a.bvh", "View 2 .old.bvh.: .*not a video")]
    [InlineData("-o a.bvh --offsets 0,1", "--offsets must give")]
    [InlineData("-o a.bvh --calibration old.bvh", "calibration is not valid TOML")]
    [InlineData("gone.mp4 -o a.bvh", "'gone.mp4' does not exist")]
    public Task A_bad_argument_is_refused_before_any_work(string arguments, string words) =>
        RefusedAsync(words, [studio.Folder["endless.mp4"], .. arguments.Split(' ')]);

    private async Task RefusedAsync(string words, params string[] arguments)
    {
        await File.WriteAllTextAsync(folder["old.bvh"], "old");

        var run = await folder.MocapWebAsync(["capture", .. arguments]);

        Assert.Equal((1, ""), (run.ExitCode, run.StandardOutput));
        Assert.Matches($"^mocapweb: .*{words}.*\n$", run.StandardError);
        Assert.Equal("old", await File.ReadAllTextAsync(folder[Assert.Single(folder.Names)]));
    }
}
