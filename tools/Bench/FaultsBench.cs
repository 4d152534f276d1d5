using System.Diagnostics;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using MocapWeb.Cluster;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bars;

namespace MocapWeb.Bench;

/// <summary>How long a team's server takes to get over a process that is killed or frozen, and that the work then ends well.</summary>
internal sealed class FaultsBench(Services services, Scratch scratch, HttpClient api)
{
    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        await using var services = await Services.StartAsync();
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(seconds: 4)).Truth, scratch["clip.mp4"]);
        var bar = new WavedBar();
        await Task.WhenAll(bar.Cameras(640, 480, 0, 70).Select((camera, view) => BarVideo.WriteAsync(bar, camera, 12, scratch[$"bar-{view}.mp4"])));

        using var server = Start(services, scratch, "serve");
        using var api = new HttpClient { BaseAddress = new(await server.AddressAsync(), "api/v1/") };
        await new FaultsBench(services, scratch, api).MeasureAsync();
    }

    private static Node Start(Services services, Scratch scratch, string command) =>
        new(scratch[""], [.. Node.MocapWeb, command, "--json-logs", "--urls", "http://127.0.0.1:0", "--data", "data", .. services.Arguments()]);

    private static async Task<double> SecondsUntilAsync(Func<Task<bool>> holds)
    {
        var watch = Stopwatch.StartNew();
        while (!await holds())
        {
            await (watch.Elapsed > Node.Patience ? throw new TimeoutException() : Task.Delay(20));
        }

        return watch.Elapsed.TotalSeconds;
    }

    private static bool HasBody(JsonElement take) => take.GetProperty("bodyVersion").ValueKind != JsonValueKind.Null;

    private async Task MeasureAsync()
    {
        var upload = await KillUploadAsync();
        Table.Begin("Seconds until another worker has begun the work", "Stage", "Killed", "Frozen");
        var take = "";
        foreach (var stage in new[] { "ingest", "track", "solve" })
        {
            await RowAsync(stage, async () => new($"Capture of take {take = await api.UploadAsync(scratch["clip.mp4"])}", $"takes/{take}", HasBody, stage));
        }

        await RowAsync("settle", async () =>
        {
            (await api.PostAsJsonAsync($"takes/{take}/annotations", new { kind = "depth", frame = 9, bone = "LeftArm", direction = "away" }))
                .EnsureSuccessStatusCode();
            return new($"Settle of take {take}", $"takes/{take}", row => row.GetProperty("solvedRevision").ToString() == row.GetProperty("revision").ToString());
        });
        await RowAsync("body", async () => new($"Body fit of take {take = await api.UploadAsync(scratch["clip.mp4"])}", $"takes/{take}", HasBody));
        await RowAsync("calibration", async () =>
        {
            using var form = new MultipartFormDataContent { { new StringContent("0.6"), "bar" } };
            Array.ForEach([0, 1], view => form.Add(new StreamContent(File.OpenRead(scratch[$"bar-{view}.mp4"])), "video", "bar.mp4"));
            var id = Path.GetFileName((await api.PostAsync("calibrations", form)).EnsureSuccessStatusCode().Headers.Location!.OriginalString);
            return new($"Calibration {id}", $"calibrations/{id}", row => row.GetProperty("status").GetString() == "done");
        });

        Table.Begin("A server killed during an upload", "Seconds until scratch/ is empty");
        Table.Row(await upload);
    }

    /// <returns>The wait for its bytes to go, which runs beside the rest.</returns>
    private async Task<Task<double>> KillUploadAsync()
    {
        long Bytes() => new DirectoryInfo(scratch["data/scratch"]).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length);
        using var server = Start(services, scratch, "serve");
        using var client = new TcpClient("127.0.0.1", (await server.AddressAsync()).Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(
            "POST /api/v1/takes HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 9000000\r\n\r\n"
            + $"--b\r\nContent-Disposition: form-data; name=video; filename=clip.mp4\r\n\r\n{new string('x', 1_000_000)}"));
        await SecondsUntilAsync(() => Task.FromResult(Bytes() > 0));
        await server.SignalAsync("KILL");
        var folder = Directory.GetDirectories(scratch["data/scratch"]).Single();
        return SecondsUntilAsync(() => Task.FromResult(!Directory.Exists(folder)));
    }

    private async Task RowAsync(string stage, Func<Task<Work>> begin) => Table.Row(stage, await ReplaceAsync("KILL", begin), await ReplaceAsync("STOP", begin));

    private async Task<double> ReplaceAsync(string signal, Func<Task<Work>> begin)
    {
        using Node one = Start(services, scratch, "worker"), other = Start(services, scratch, "worker");
        await Task.WhenAll(one.AddressAsync(), other.AddressAsync());
        var work = await begin();
        Task<JsonElement> RowOfAsync() => api.GetFromJsonAsync<JsonElement>(work.Route);
        bool HasBegun(Node worker) => worker.Log.Contains($"{work.Name} began", StringComparison.Ordinal);
        await SecondsUntilAsync(async () =>
            (HasBegun(one) || HasBegun(other)) && (work.Stage is null || (await RowOfAsync()).GetProperty("stage").GetString() == work.Stage));

        var (holder, heir) = HasBegun(one) ? (one, other) : (other, one);
        holder.Signal(signal);
        var seconds = await SecondsUntilAsync(() => Task.FromResult(HasBegun(heir)));

        await SecondsUntilAsync(async () => work.HasEndedWell(await RowOfAsync()));
        return seconds;
    }

    /// <param name="Name">As the log has it.</param>
    private sealed record Work(string Name, string Route, Func<JsonElement, bool> HasEndedWell, string? Stage = null);
}
