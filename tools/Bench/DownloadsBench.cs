using System.Diagnostics;
using System.Text.Json;
using MocapWeb.Cluster;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>Many downloads of one long take at once, from a server that is started afresh for each row.</summary>
internal static class DownloadsBench
{
    private const int Downloads = 30, Minutes = 30, FramesPerSecond = 30;

    /// <summary>The heap that .NET allows itself in a container of 2 GB.</summary>
    private const long HeapLimitBytes = 1_500_000_000;

    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        var take = await SolveAsync(scratch);

        Table.Begin($"{Downloads} downloads at once of a take of {Minutes} minutes", "Files", "Cap", "Whole", "MB sent", "Seconds", "Peak resident MB");
        string[] all = ["motion.bvh", "motion.json", "motion.glb", "motion.trc", "motion.csv", "packed"];
        foreach (var (files, isCapped) in new[] { (all, false), (all, true), (["motion.json"], true), (["motion.glb"], true) })
        {
            using var server = Start(scratch, isCapped ? [$"DOTNET_GCHeapHardLimit={HeapLimitBytes:X}"] : []);
            using var api = await ConnectAsync(server);
            var watch = Stopwatch.StartNew();
            var sizes = await Task.WhenAll(Enumerable.Range(0, Downloads).Select(index => SizeAsync(api, $"takes/{take}/{files[index % files.Length]}")));
            using var process = Process.GetProcessById(server.Id);
            Table.Row(
                files is [var only] ? only : "five of each kind", isCapped ? "2 GB" : null, sizes.Count(size => size is not null), sizes.Sum() / 1_000_000,
                watch.Elapsed.TotalSeconds, process.PeakWorkingSet64 / 1_000_000);
        }
    }

    /// <summary>From keypoints, which spares the tracking and gives exports of the same size.</summary>
    private static async Task<string> SolveAsync(Scratch scratch)
    {
        var squat = Scene.Film(Performance.Squat(seconds: 20), new() { FramesPerSecond = FramesPerSecond }).Track;
        var frames = Enumerable.Range(0, Minutes * 60 * FramesPerSecond).Select(frame => (frame, KeypointExport.Person(squat, frame % squat.FrameCount, 26)));
        using var form = new MultipartFormDataContent
        {
            { new StringContent(KeypointExport.AlphaPose(frames)), "keypoints", "joints.json" },
            { new StringContent($"{squat.Width}x{squat.Height}"), "size" },
            { new StringContent($"{FramesPerSecond}"), "fps" },
        };
        using var server = Start(scratch, []);
        using var api = await ConnectAsync(server);
        var take = Path.GetFileName((await api.PostAsync("takes", form)).EnsureSuccessStatusCode().Headers.Location!.OriginalString);
        await api.UntilAsync(take, row => row.GetProperty("solvedRevision").ValueKind != JsonValueKind.Null);
        return take;
    }

    private static Node Start(Scratch scratch, string[] variables) =>
        new(scratch[""], ["env", .. variables, .. Node.MocapWeb, "serve", "--urls", "http://127.0.0.1:0", "--data", "data"]);

    private static async Task<HttpClient> ConnectAsync(Node server) =>
        new() { BaseAddress = new(await server.AddressAsync(), "api/v1/"), Timeout = Timeout.InfiniteTimeSpan };

    /// <returns>Null if it failed or was cut short.</returns>
    private static async Task<long?> SizeAsync(HttpClient api, string route)
    {
        try
        {
            await using var body = await api.GetStreamAsync(route);
            var (buffer, size) = (new byte[1 << 16], 0L);
            while (await body.ReadAsync(buffer) is > 0 and var count)
            {
                size += count;
            }

            return size;
        }
        catch (Exception error) when (error is HttpRequestException or IOException)
        {
            return null;
        }
    }
}
