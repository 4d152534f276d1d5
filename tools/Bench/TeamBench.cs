using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.AspNetCore.SignalR.Client;
using MocapWeb.Cluster;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>A team's server under load: two API processes on real PostgreSQL and Redis, all on this machine, as are the clients.</summary>
internal sealed class TeamBench(Services services, string folder)
{
    private const int Clients = 50, EditsPerSecond = 20, Seconds = 60, TakeSeconds = 10, FramesPerSecond = 30;
    private const int Uploads = 6, UploadSeconds = 3;

    private static readonly string[] Bones = ["LeftArm", "LeftForeArm", "RightArm", "RightForeArm", "LeftLeg", "RightLeg"];

    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        await using var services = await Services.StartAsync();
        await new TeamBench(services, scratch[""]).MeasureAsync();
    }

    private static async Task EditAsync(HttpClient[] apis, string take)
    {
        // An edit and its undo warm each process up.
        foreach (var api in apis)
        {
            var trial = await api.PostAsJsonAsync($"takes/{take}/annotations", new { kind = "depth", frame = 0, bone = Bones[0], direction = "away" });
            await api.DeleteAsync(trial.EnsureSuccessStatusCode().Headers.Location);
            await WaitAsync(api, take);
        }

        var clients = await Task.WhenAll(Enumerable.Range(0, Clients).Select(index => Client.JoinAsync(apis[index % apis.Length].BaseAddress!, take)));
        var (random, sentAt, posts) = (new Random(1), new Dictionary<Guid, long>(), new List<Task<HttpResponseMessage>>());

        // The edits keep to their times however slow the answers are, as those of separate people would.
        for (var began = Stopwatch.StartNew(); posts.Count < Seconds * EditsPerSecond;)
        {
            await Task.Delay(Math.Max(posts.Count * 1000 / EditsPerSecond - (int)began.ElapsedMilliseconds, 0));
            var edit = new
            {
                id = Guid.NewGuid(),
                kind = "depth",
                frame = random.Next(TakeSeconds * FramesPerSecond),
                bone = Bones[random.Next(Bones.Length)],
                direction = random.Next(2) == 0 ? "toward" : "away",
            };
            sentAt[edit.id] = Stopwatch.GetTimestamp();
            posts.Add(apis[posts.Count % apis.Length].PostAsJsonAsync($"takes/{take}/annotations", edit));
        }

        await Task.WhenAll(posts);
        var settling = Stopwatch.StartNew();
        await WaitAsync(apis[0], take);
        var stored = (await apis[0].GetFromJsonAsync<JsonElement[]>($"takes/{take}/annotations"))!.Select(item => item.GetProperty("id").GetGuid()).ToList();
        double[] delays = [.. clients.SelectMany(
            client => client.Heard.Select(edit => Stopwatch.GetElapsedTime(sentAt[edit.Id], edit.At).TotalMilliseconds)).Order()];

        Table.Begin($"{Clients} clients on one take, {EditsPerSecond} edits a second", "Edits",
            "Lost", "Clients that agree", "Median ms", "95th percentile ms", "Settled after s");
        Table.Row(
            sentAt.Count, sentAt.Keys.Except(stored).Count(),
            clients.Count(client => client.Heard.OrderBy(edit => edit.Revision).Select(edit => edit.Id).SequenceEqual(stored)),
            delays[delays.Length / 2], delays[delays.Length * 95 / 100], settling.Elapsed.TotalSeconds);
        await Task.WhenAll(clients.Select(client => client.Hub.DisposeAsync().AsTask()));
    }

    /// <returns>The take's id, once it is done.</returns>
    private static async Task<string> CaptureAsync(HttpClient api, string video)
    {
        var take = await api.UploadAsync(video);
        await WaitAsync(api, take);
        return take;
    }

    private static Task WaitAsync(HttpClient api, string take) =>
        api.UntilAsync(take, row => row.GetProperty("solvedRevision").ToString() == row.GetProperty("revision").ToString());

    private async Task MeasureAsync()
    {
        var (edited, uploaded) = (await FilmAsync(TakeSeconds), await FilmAsync(UploadSeconds));
        using Node first = Start("serve"), second = Start("serve");
        using var near = new HttpClient { BaseAddress = new(await first.AddressAsync(), "api/v1/") };
        using var far = new HttpClient { BaseAddress = new(await second.AddressAsync(), "api/v1/") };
        using (Start("worker"))
        {
            await EditAsync([near, far], await CaptureAsync(near, edited));
        }

        Table.Begin($"Takes of {UploadSeconds} s at 720p, each worker on one core", "Workers", "Takes a minute");
        using var one = Start("worker", "taskset", "--cpu-list", "0");
        await ThroughputAsync(1, one);
        using var two = Start("worker", "taskset", "--cpu-list", "1");
        await ThroughputAsync(2, two);

        async Task ThroughputAsync(int workers, Node newest)
        {
            Task CaptureSomeAsync(int count) => Task.WhenAll(Enumerable.Range(0, count).Select(_ => CaptureAsync(near, uploaded)));

            // One take each warms the workers up.
            await newest.AddressAsync();
            await CaptureSomeAsync(workers);
            var watch = Stopwatch.StartNew();
            await CaptureSomeAsync(Uploads);
            Table.Row(workers, Uploads / watch.Elapsed.TotalMinutes);
        }
    }

    private Node Start(string command, params string[] wrapper) =>
        new(folder, [.. wrapper, .. Node.MocapWeb, command, "--urls", "http://127.0.0.1:0", "--data", "data", .. services.Arguments()]);

    private async Task<string> FilmAsync(int seconds)
    {
        var path = Path.Join(folder, $"{seconds}.mp4");
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(seconds), new() { FramesPerSecond = FramesPerSecond }).Truth, path);
        return path;
    }

    private sealed record Client(HubConnection Hub, ConcurrentQueue<(int Revision, Guid Id, long At)> Heard)
    {
        public static async Task<Client> JoinAsync(Uri api, string take)
        {
            var client = new Client(new HubConnectionBuilder().WithUrl(new Uri(api, "/hubs/takes")).Build(), []);
            client.Hub.On<Guid, JsonElement>("annotated", (_, edit) =>
                client.Heard.Enqueue(
                    (edit.GetProperty("revision").GetInt32(), edit.GetProperty("added").GetProperty("id").GetGuid(), Stopwatch.GetTimestamp())));
            await client.Hub.StartAsync();
            await client.Hub.InvokeAsync<JsonElement>("Join", take);
            return client;
        }
    }
}
