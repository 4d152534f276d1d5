using System.Security.Cryptography;
using MocapWeb.Cluster;
using MocapWeb.Scenes;

namespace MocapWeb.Cli.Tests.Serve;

/// <summary>Resampling makes a long export of a short take, and the server's heap is capped in proportion.</summary>
public sealed class LargeDownloadTests : IAsyncLifetime, IDisposable
{
    private readonly Folder folder = new();
    private Server server = null!;
    private string take = "";

    public async Task InitializeAsync()
    {
        server = await Server.LaunchAsync(folder, ["env", $"DOTNET_GCHeapHardLimit={160 << 20:X}", .. Node.MocapWeb]);
        var track = Scene.Film(Performance.Squat(seconds: 6), new() { FramesPerSecond = 3 }).Track;
        using var form = new MultipartFormDataContent
        {
            { new StringContent(KeypointExport.AlphaPose(track)), "keypoints", "joints.json" },
            { new StringContent("1280x720"), "size" },
            { new StringContent("3"), "fps" },
        };
        take = $"{Server.Takes}/{(await server.Http.PostAsync(Server.Takes, form).JsonAsync())["id"]}";
        await server.WaitAsync(take);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        server?.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Thirty_at_once_all_arrive_whole_within_the_servers_memory()
    {
        string[] files = ["motion.json", "motion.glb", "angles.json"];

        var downloads = await Task.WhenAll(Enumerable.Range(0, 30).Select(async index =>
        {
            await using var body = await server.Http.GetStreamAsync($"{take}/{files[index % files.Length]}?fps=2000");
            return Convert.ToHexString(await SHA256.HashDataAsync(body));
        }));

        Assert.Equal(files.Length, downloads.Distinct().Count());
    }

    [Fact]
    public async Task A_client_that_stops_reading_holds_up_no_short_download_and_frees_its_place_when_it_leaves()
    {
        using var stalled = await server.Http.GetAsync($"{take}/motion.json?fps=2000", HttpCompletionOption.ResponseHeadersRead);
        var waiting = server.Http.GetStringAsync($"{take}/motion.bvh?fps=2000");

        Assert.StartsWith("HIERARCHY", await server.Http.GetStringAsync($"{take}/motion.bvh"), StringComparison.Ordinal);
        await server.Http.GetAsync($"{take}/motion.bvh?start=100").IsProblemAsync(400, "No frame lies");
        stalled.Dispose();

        Assert.StartsWith("HIERARCHY", await waiting, StringComparison.Ordinal);
        Assert.DoesNotContain("fail:", server.Node.Log, StringComparison.Ordinal);
    }
}
