using System.Diagnostics;
using System.Text.Json;
using MocapWeb.Domain;
using MocapWeb.Scenes;
using MocapWeb.Storage.Takes;
using MocapWeb.Vision.Networks;
using MocapWeb.Vision.Video;
using MocapWeb.Worker.Pipeline;
using static System.FormattableString;

namespace MocapWeb.Bench;

/// <summary>How long a capture takes, beside the least that it could take and beside MediaPipe; and how that grows with a take's length.</summary>
internal static class SpeedBench
{
    private const int Runs = 3, PeerSeconds = 2;

    public static async Task RunAsync(Corpus corpus)
    {
        if (corpus.Clips.MaxBy(clip => clip.Truth.Times[^1]) is not { VideoPath: var video } longest)
        {
            Table.NoteIfEmpty(corpus.Clips, "video beside a truth.json");
            return;
        }

        using var scratch = new Scratch();
        var times = (await longest.Captured.Value).Times;
        var (captures, floors) = (await RepeatAsync(() => TimedRun.CaptureAsync(video, scratch)), await RepeatAsync(() => FloorAsync(video)));
        var (stages, capture) = (await RepeatAsync(() => StagesAsync(video)), Median(captures.Select(run => run.Seconds)));
        void Row(string name, IEnumerable<double> seconds) => Table.Row(
            name, Invariant($"{Median(seconds):F2}"), Invariant($"{seconds.Min():F2} to {seconds.Max():F2}"), 1000 * Median(seconds) / times.Count, Invariant($"{capture / Median(seconds):F2}"));

        Table.Begin($"Speed: {longest.Name}, {times.Count} frames", "What", "Median s", $"Range of {Runs} runs", "ms a frame", "Capture's time over it");
        Row("**Capture to JSON, with start-up**", captures.Select(run => run.Seconds));
        Row("Its tracking, in a warm process", stages.Select(stage => stage[TakeStage.Track]));
        Row("Its solving, likewise", stages.Select(stage => stage[TakeStage.Solve]));
        Row("The floor", floors);
        Row("The clip, playing", [times[^1]]);
        if (corpus.Beside("tools/mediapipe-peer") is { } peer)
        {
            Row("MediaPipe's full pose call", (await PeerAsync(peer, video, scratch)).Select(seconds => seconds * times.Count));
        }

        Console.WriteLine(Invariant($"\nPeak memory, with child processes: {captures.Max(run => run.PeakMegabytes):F0} MB."));
    }

    public static async Task RunLengthsAsync()
    {
        using var scratch = new Scratch();
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(seconds: 2), new() { Width = 1920, Height = 1080 }).Truth, scratch["squat.mp4"]);
        Table.Begin("Length: squats at 1080p and 30 fps", "Minutes", "Seconds to capture", "Over the first", "Peak MB");
        double? first = null;
        foreach (var minutes in new[] { 1, 10 })
        {
            await FfmpegAsync("-stream_loop", $"{30 * minutes - 1}", "-i", scratch["squat.mp4"], "-c", "copy", scratch[$"{minutes}.mp4"]);
            var run = await TimedRun.CaptureAsync(scratch[$"{minutes}.mp4"], scratch);
            Table.Row(minutes, run.Seconds, run.Seconds / (first ??= run.Seconds), (int)run.PeakMegabytes);
        }
    }

    /// <summary>Decoding, and beside it a plain and a mirrored call of the pose network for every frame, each on a thread of its own.</summary>
    private static async Task<double> FloorAsync(string video)
    {
        var frames = (await (await VideoSource.OpenAsync(video)).ListFramesAsync()).Empty.FrameCount;
        using var estimator = PoseNetworks.Estimator(Preset.Balanced);
        var side = estimator.Manifest.Network.InputSide;
        float[] grey = [.. Enumerable.Repeat(0.5f, 3 * side * side)];

        // The first call waits for the network to load.
        estimator.Estimate(grey);
        Task LookAsync() => Task.Run(() =>
        {
            for (var frame = 0; frame < frames; frame++)
            {
                estimator.Estimate(grey);
            }
        });
        var watch = Stopwatch.StartNew();
        await Task.WhenAll(FfmpegAsync("-i", video, "-an", "-f", "null", "-"), LookAsync(), LookAsync());
        return watch.Elapsed.TotalSeconds;
    }

    private static async Task<Dictionary<TakeStage, double>> StagesAsync(string video)
    {
        var (watch, began) = (Stopwatch.StartNew(), new Dictionary<TakeStage, double>());
        await new CapturePipeline(progress => began.TryAdd(progress.Stage, watch.Elapsed.TotalSeconds)).RunAsync([new(video)], new());
        double[] ends = [.. began.Values.Skip(1), watch.Elapsed.TotalSeconds];
        return began.Zip(ends).ToDictionary(stage => stage.First.Key, stage => stage.Second - stage.First.Value);
    }

    /// <summary>Each run's median seconds a frame, over the clip's start.</summary>
    private static async Task<double[]> PeerAsync(string peer, string video, Scratch scratch)
    {
        Array.ForEach(Directory.GetFiles(peer), file => File.WriteAllBytes(scratch[Path.GetFileName(file)], File.ReadAllBytes(file)));
        await CliWrap.Cli.Wrap("npm").WithArguments(["install", "--no-audit", "--no-fund"]).WithWorkingDirectory(scratch[""]).ExecuteAsync();
        await FfmpegAsync("-i", video, "-t", $"{PeerSeconds}", "-an", "-crf", "12", "-preset", "ultrafast", scratch["start.mp4"]);
        return await RepeatAsync(async () =>
        {
            await CliWrap.Cli.Wrap("node").WithArguments(["run.mjs", "start.mp4", "peer.json", "full"]).WithWorkingDirectory(scratch[""]).ExecuteAsync();
            using var result = JsonDocument.Parse(await File.ReadAllBytesAsync(scratch["peer.json"]));
            return result.RootElement.GetProperty("msPerFrame").GetDouble() / 1000;
        });
    }

    private static Task FfmpegAsync(params string[] arguments) => CliWrap.Cli.Wrap("ffmpeg").WithArguments(["-v", "error", .. arguments]).ExecuteAsync();

    private static async Task<T[]> RepeatAsync<T>(Func<Task<T>> run) =>
        await Enumerable.Range(0, Runs).ToAsyncEnumerable().Select(async (int _, CancellationToken _) => await run()).ToArrayAsync();

    private static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);
}
