using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR.Client;
using MocapWeb.Cluster;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>From posting a depth click to hearing its new poses from the hub, on a server that is idle and on one that tracks another take.</summary>
internal static class ClickBench
{
    private const int Clicks = 20, TakeSeconds = 10;

    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(TakeSeconds)).Truth, scratch["short.mp4"]);
        await CliWrap.Cli.Wrap("ffmpeg")
            .WithArguments(["-v", "error", "-stream_loop", "12", "-i", scratch["short.mp4"], "-c", "copy", scratch["long.mp4"]]).ExecuteAsync();
        using var server = new Node(scratch[""], [.. Node.MocapWeb, "serve", "--urls", "http://127.0.0.1:0", "--data", "data"]);
        using var api = new HttpClient { BaseAddress = new(await server.AddressAsync(), "api/v1/") };
        var take = await api.UploadAsync(scratch["short.mp4"]);
        await api.UntilAsync(take, row => row.GetProperty("bodyVersion").ValueKind != JsonValueKind.Null);

        var answers = Channel.CreateUnbounded<long>();
        await using var hub = new HubConnectionBuilder().WithUrl(new Uri(api.BaseAddress, "/hubs/takes")).Build();
        hub.On<Guid, JsonElement>("retouched", (_, _) => answers.Writer.TryWrite(Stopwatch.GetTimestamp()));
        await hub.StartAsync();
        await hub.InvokeAsync<JsonElement>("Join", take);
        async Task RowAsync(string name, string bone)
        {
            var delays = new List<double>();
            for (var click = 0; click < Clicks; click++)
            {
                await Task.Delay(TimeSpan.FromSeconds(1));
                var sent = Stopwatch.GetTimestamp();
                (await api.PostAsJsonAsync($"takes/{take}/annotations", new { kind = "depth", frame = 5 + 14 * click, bone, direction = "away" }))
                    .EnsureSuccessStatusCode();
                delays.Add(Stopwatch.GetElapsedTime(sent, await answers.Reader.ReadAsync().AsTask().WaitAsync(Node.Patience)).TotalMilliseconds);
            }

            delays.Sort();
            Table.Row(name, (int)delays[Clicks / 2], FormattableString.Invariant($"{delays[0]:F0} to {delays[^1]:F0}"));
        }

        Table.Begin("Click to new pose", "The server", "Median ms", $"Range of {Clicks} clicks");
        await RowAsync("has no other take", "LeftForeArm");
        await api.UntilAsync(await api.UploadAsync(scratch["long.mp4"]), row => row.GetProperty("stage").GetString() == "track");
        await RowAsync("tracks another take", "RightForeArm");
    }
}
