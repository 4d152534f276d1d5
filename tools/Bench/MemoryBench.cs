using System.Diagnostics;
using System.Text.Json;
using MocapWeb.Cluster;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>What one server keeps in memory after each of many short takes, every one with its body and a download.</summary>
internal static class MemoryBench
{
    private const int Takes = 100, TakeSeconds = 1;

    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(TakeSeconds), new() { FramesPerSecond = 15 }).Truth, scratch["clip.mp4"]);
        using var server = new Node(scratch[""], [.. Node.MocapWeb, "serve", "--urls", "http://127.0.0.1:0", "--data", "data"]);
        using var api = new HttpClient { BaseAddress = new(await server.AddressAsync(), "api/v1/") };
        using var process = Process.GetProcessById(server.Id);

        Table.Begin($"Resident memory over {Takes} takes of {TakeSeconds} s at 720p", "Takes", "Median MB", "Most MB", "Processor s a take");
        foreach (var ten in Enumerable.Range(1, Takes).Chunk(10))
        {
            var (resident, before) = (new List<long>(), process.TotalProcessorTime);
            while (resident.Count < ten.Length)
            {
                var take = await api.UploadAsync(scratch["clip.mp4"]);
                await api.UntilAsync(take, row => row.GetProperty("bodyVersion").ValueKind != JsonValueKind.Null);
                await api.GetByteArrayAsync($"takes/{take}/motion.glb");
                process.Refresh();
                resident.Add(process.WorkingSet64 / 1_000_000);
            }

            Table.Row($"{ten[0]} to {ten[^1]}", resident.Order().ElementAt(ten.Length / 2), resident.Max(), (process.TotalProcessorTime - before).TotalSeconds / ten.Length);
        }
    }
}
