using System.Diagnostics;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Background;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Keyframes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;

namespace MocapWeb.Bench;

/// <summary>The keyframe tracker: on a puppet for as long as the paper's take, 1,800 frames at 50 a second, and on real clips.</summary>
internal static class MarksBench
{
    /// <summary>0.5% and just under 1.5% of the frames.</summary>
    private static readonly int[] Budgets = [9, 26];

    public static async Task RunOnPuppetsAsync(Corpus corpus)
    {
        const double Seconds = 36, NetworkSeconds = 2, Followed = 0.05;
        Table.Begin(
            "Keyframe tracker, generated", "Motion", "Network follows, %", "Suggested", "Marked", "% of frames",
            "Mean, % of height", "95th percentile", "Analysis, s", "Carrying, s");
        (string, Performance)[] motions =
        [
            ("squats, all alike", Performance.Squat(Seconds)),
            ("workout, no two alike", Performance.Workout(Seconds)),
            .. corpus.Find("14_02.bvh").Take(1).Select(path => ("boxing, recorded", Performance.Recorded(path, 2, Seconds))),
        ];
        foreach (var (name, performance) in motions)
        {
            using var take = new Marking();
            var truth = Scene.Film(performance, new() { Width = 480, Height = 360, FramesPerSecond = 50, ShowsBackground = false }).Truth;
            var (marker, video) = (new ScriptedMarker(truth), take.PathOf("puppet.mp4"));
            await PuppetVideo.WriteAsync(truth, video);
            var followed = await NetworkAsync(video, new() { EndSeconds = NetworkSeconds }) is { } seen
                ? marker.Errors(seen).Average(error => error < Followed ? 100.0 : 0) : 0;
            var (suggested, analysis) = await TimedAsync(() => take.SuggestAsync(video));
            foreach (var count in Budgets.Select(budget => Math.Min(budget, suggested.Length)).Distinct())
            {
                var (track, carrying) = await TimedAsync(() => take.CarryAsync(marker.Mark(suggested[..count])));
                double[] errors = [.. marker.Errors(track).Select(error => 100 * error).Order()];
                Table.Row(
                    name, followed, suggested.Length, count, $"{100.0 * count / errors.Length:F2}",
                    errors.Average(), errors[errors.Length * 95 / 100], analysis, carrying);
            }
        }
    }

    /// <summary>The network's joints on the suggested frames stand in for the user.</summary>
    public static async Task RunOnClipsAsync(Corpus corpus)
    {
        Table.Begin(
            "Keyframe tracker, real", "Clip", "Marked", "% of frames", "From the network, % of height",
            "pa_mm", "pose_mm", "world_mm", "knee_deg", "accel_ms2", "slide_mms", "tilt_deg");
        foreach (var truth in corpus.Find("truth.json").Where(path => File.Exists(Path.Join(Path.GetDirectoryName(path), "video.mp4"))))
        {
            using var take = new Marking();
            var (name, video) = (Path.GetFileName(Path.GetDirectoryName(truth)), Path.Join(Path.GetDirectoryName(truth), "video.mp4"));
            var (network, suggested) = (await NetworkAsync(video, new()), await take.SuggestAsync(video));
            var marks = network is null ? [] : ScriptedMarker.MarkAs(network, suggested);
            if (await take.CarryAsync(marks) is { WaitsFor: null } track)
            {
                await BackgroundTracker.FollowAsync(await VideoSource.OpenAsync(video), track);
                var score = Score.Of(
                    JointPaths.Of(Reconstruction.Solve(track, new() { Annotations = marks }, corpus.Network, null, default)),
                    JointPaths.ReadJson(truth));
                Table.Row(
                    name, suggested.Length, 100.0 * suggested.Length / track.FrameCount, 100 * ScriptedMarker.Differences(track, network!).Average(),
                    score.PaMm, score.PoseMm, score.WorldMm, score.KneeDegrees, score.AccelerationMS2, score.SlideMmS, score.TiltDegrees);
            }
        }
    }

    private static async Task<Track?> NetworkAsync(string video, FootageOptions footage)
    {
        try
        {
            return await NeuralTracker.TrackAsync(await VideoSource.OpenAsync(video, footage));
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private static async Task<(T Result, double Seconds)> TimedAsync<T>(Func<Task<T>> work)
    {
        var watch = Stopwatch.StartNew();
        return (await work(), watch.Elapsed.TotalSeconds);
    }

    /// <summary>One video under the tracker, with a folder for what that keeps.</summary>
    private sealed class Marking : IDisposable
    {
        private readonly Scratch scratch = new();
        private TrackerInput? input;

        public string PathOf(string name) => scratch[name];

        public async Task<int[]> SuggestAsync(string video)
        {
            input = new(await VideoSource.OpenAsync(video)) { KeptPath = PathOf };
            await CarryAsync([]);
            using var shapes = ShapeFile.Open(PathOf(ShapeFile.Name))!;
            return [.. shapes.Summary.Suggested.Select(suggested => suggested.Frame)];
        }

        public Task<Track> CarryAsync(JointDrag[] marks) => new KeyframeTracker().TrackAsync(input! with { Annotations = marks }, null, default);

        public void Dispose() => scratch.Dispose();
    }
}
