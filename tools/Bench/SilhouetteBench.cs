using System.Diagnostics;
using System.Globalization;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Tracking.Silhouettes;
using MocapWeb.Vision.Video;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>The silhouette tracker against others' masks, the neural tracker and truth; and its speed.</summary>
internal static class SilhouetteBench
{
    private const string MasksSuffix = "-masks";

    public static async Task RunAsync(Corpus corpus)
    {
        Table.Begin("Silhouettes against their authors' masks and the neural tracker", "Clip", "IoU", "Joints, % of height",
            "Leading leg, stride by stride");
        string[] masks = [.. corpus.Find($"*{MasksSuffix}.*")];
        foreach (var (path, video) in masks.Select(
            path => (path, path.Remove(path.LastIndexOf(MasksSuffix, StringComparison.Ordinal), MasksSuffix.Length))))
        {
            var track = await TrackAsync(video);
            var score = LimbScore.Of(track, await NeuralTracker.TrackAsync(await VideoSource.OpenAsync(video)));
            Table.Row(Path.GetFileNameWithoutExtension(video), Hundredths(await SilhouetteTrials.OverlapAsync(video, path)),
                score.ErrorPercent, LimbScore.Strides(track));
        }

        Table.NoteIfEmpty(masks, "NAME-masks.avi beside a NAME.avi");
        await AgainstTruthAsync(corpus);
        using var scratch = new Scratch();
        await GeneratedAsync(corpus, scratch["scene.mp4"]);
    }

    private static async Task AgainstTruthAsync(Corpus corpus)
    {
        Table.Begin("Real footage by silhouette", "Clip", "pa_mm", "pose_mm", "world_mm", "knee_deg", "accel_ms2", "slide_mms", "tilt_deg");
        foreach (var clip in corpus.Clips)
        {
            try
            {
                var motion = await new CapturePipeline().RunAsync([new(clip.VideoPath)], new() { Footage = new() { Tracker = Tracker.Silhouette } });
                var score = Score.Of(JointPaths.Of(motion), clip.Truth);
                Table.Row(clip.Name, score.PaMm, score.PoseMm, score.WorldMm, score.KneeDegrees, score.AccelerationMS2,
                    score.SlideMmS, score.TiltDegrees);
            }
            catch (BadInputException refusal)
            {
                Table.Row(clip.Name, "Refused: " + refusal.Message.Split(',')[0], null, null, null, null, null, null);
            }
        }
    }

    private static async Task GeneratedAsync(Corpus corpus, string path)
    {
        Table.Begin("Generated video by silhouette: the joints' error, % of height", "Scene", "With occlusion reasoning", "Without");
        (string Name, Performance Performance, double Azimuth)[] scenes =
        [
            ("walk, from the side", Performance.Walk(), 90), ("walk, at 45°", Performance.Walk(), -45),
                ("walk, from the front", Performance.Walk(), 5),
            ("squat, at 50°", Performance.Squat(3), 50),
            .. corpus.Find("09_01.bvh").Take(1).Select(take => ("run, from the side", Performance.Recorded(take, 0, 1.2), 90.0)),
            .. corpus.Find("14_06.bvh").Take(1).Select(take => ("jumping jacks, from the front", Performance.Recorded(take, 1, 4), 0.0)),
            .. corpus.Find("17_10.bvh").Take(1).Select(take => ("boxing", Performance.Recorded(take, 2, 3), 40.0)),
        ];
        foreach (var (name, performance, azimuth) in scenes)
        {
            var truth = (await FilmAsync(performance, azimuth, path)).Track;
            Table.Row(name, LimbScore.Of(await TrackAsync(path), truth).ErrorPercent,
                LimbScore.Of(await TrackAsync(path, occlusion: false), truth).ErrorPercent);
        }

        Table.Begin("Belief propagation from a wrong scale", "Model", "Error before, % of height", "After", "Scale after", "ms an iteration");
        var walk = await FilmAsync(Performance.Walk(), -45, path);
        foreach (var scale in new[] { 0.7f, 1, 1.3f })
        {
            var (before, after, found, milliseconds) = await SilhouetteTrials.RecoverAsync(walk, path, MathF.PI / 4, scale);
            Table.Row("× " + Hundredths(scale), before, after, Hundredths(found), Hundredths(milliseconds));
        }

        Table.Begin("The silhouette tracker's speed at 320 × 240, with decoding and the background's estimate", "Scene", "Frames", "Frames a second");
        foreach (var (name, performance) in new[] { ("walk", Performance.Walk(6)), ("squat", Performance.Squat(20)) })
        {
            var (frames, start) = ((await FilmAsync(performance, 70, path)).Track.FrameCount, Stopwatch.GetTimestamp());
            await TrackAsync(path);
            Table.Row(name, frames, frames / Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
    }

    private static async Task<Scene> FilmAsync(Performance performance, double azimuthDegrees, string path)
    {
        var scene = Scene.Film(
            performance, new() { Width = 320, Height = 240, Noise = 0, AzimuthDegrees = azimuthDegrees, FocalLengthMillimetres = 40 });
        await CapsuleVideo.WriteAsync(scene.Truth, path);
        return scene;
    }

    private static async Task<Track> TrackAsync(string path, bool occlusion = true) =>
        await new SilhouetteTracker { Options = new() { Sequence = new() { Fitting = new() { ReasonsAboutOcclusion = occlusion } } } }
            .TrackAsync(new(await VideoSource.OpenAsync(path)));

    private static string Hundredths(double value) => value.ToString("F2", CultureInfo.InvariantCulture);
}
