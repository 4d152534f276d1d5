using System.Globalization;
using MocapWeb.Cluster;
using MocapWeb.Scenes;

namespace MocapWeb.Cli.Tests.Serve;

/// <summary>The benchmark follows a hundred takes. With glibc's own settings, the first few already leave over 400 MB behind.</summary>
public sealed class MemoryTests
{
    [Fact]
    public async Task A_server_gives_back_the_memory_that_its_takes_used()
    {
        using var folder = new Folder();
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(seconds: 1), new() { Width = 720, Height = 720, FramesPerSecond = 6 }).Truth, folder["clip.mp4"]);

        // The runtime sizes its threads and its youngest generation by the machine.
        using var server = await Server.LaunchAsync(folder, ["env", "DOTNET_PROCESSOR_COUNT=2", $"DOTNET_GCgen0size={16 << 20:X}", .. Node.MocapWeb]);
        var megabytes = new List<int>();
        while (megabytes.Count < 4)
        {
            Assert.Equal("done", (await server.FittedAsync(await server.UploadAsync(folder["clip.mp4"]))).Text("status"));
            var line = File.ReadLines($"/proc/{server.Node.Id}/status").Single(line => line.StartsWith("RssAnon:", StringComparison.Ordinal));
            megabytes.Add(int.Parse(line["RssAnon:".Length..^"kB".Length], CultureInfo.InvariantCulture) / 1000);
        }

        Assert.InRange(megabytes[^2..].Min(), 1, 300);
    }
}
