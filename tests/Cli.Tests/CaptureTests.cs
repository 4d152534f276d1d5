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
    [InlineData("-o a.bvh --tracker magic", "the only tracker is neural")]
    [InlineData("-o a.bvh --hieght 1.8", "no option --hieght")]
    [InlineData("-o a.bvh --annotations gone.json", "no annotations file 'gone.json'")]
    [InlineData("-o a.bvh --annotations old.bvh", "annotations file is not valid JSON")]
    [InlineData("old.bvh -o a.bvh", "More than one video")]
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
