using MocapWeb.Scenes;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

/// <summary>The two ways to get MocapWeb, each tried outside the checkout: on the real walk where there is one.</summary>
[Collection(nameof(Studio))]
public sealed class InstallTests(Studio studio) : IDisposable
{
    private static readonly TimeSpan BuildPatience = TimeSpan.FromMinutes(10);

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_packed_tool_captures_and_serves_the_page()
    {
        await SucceedAsync("dotnet", "pack", Checkout.PathOf("src/Cli"), "--configuration",
            "Release", "--no-build", "--disable-build-servers", "--output", "package");
        await SucceedAsync("dotnet", "tool", "install", "MocapWeb", "--tool-path", "tool", "--source", "package");

        await CapturesAndServesAsync(folder["tool/mocapweb"]);
    }

    [CloneFact]
    public async Task A_clone_builds_itself_then_captures_and_serves_the_page()
    {
        await SucceedAsync("git", "clone", "--quiet", "--depth=1", new Uri(Checkout.PathOf(".")).AbsoluteUri, "clone");
        await SucceedAsync(folder["clone/mocapweb"], "serve", "--help");

        await CapturesAndServesAsync(folder["clone/mocapweb"]);
    }

    private async Task CapturesAndServesAsync(string program)
    {
        var walk = Checkout.PathOf("../shared/data/truth/walk/video.mp4");
        var (video, frameCount) = File.Exists(walk) ? (walk, 75) : (studio.Folder["person.mp4"], Studio.FrameCount);

        await SucceedAsync(program, "capture", video, "-o", "walk.bvh");
        using var server = await Server.LaunchAsync(folder, [program]);

        Assert.Equal(frameCount, Recording.Read(folder["walk.bvh"]).Joints["Hips"].Length);
        var script = (await server.Http.GetStringAsync("/")).Split('"').First(word => word.EndsWith(".js", StringComparison.Ordinal));
        Assert.Equal("text/javascript", (await server.Http.GetAsync(script)).Content.Headers.ContentType?.MediaType);
    }

    private async Task SucceedAsync(string program, params string[] arguments)
    {
        var run = await folder.RunAsync(BuildPatience, program, arguments);
        Assert.True(run.IsSuccess, run.StandardOutput + run.StandardError);
    }

    private sealed class CloneFactAttribute : FactAttribute
    {
        public CloneFactAttribute() =>
            Skip = Environment.GetEnvironmentVariable("MOCAPWEB_TEST_CLONE") == "1"
                ? null
                : "It builds the last commit from nothing; set MOCAPWEB_TEST_CLONE=1, as .ci/run does.";
    }
}
