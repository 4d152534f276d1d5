using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Corrections;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Vision.BodyShape.Surfaces;
using MocapWeb.Vision.Matching.Drags;
using MocapWeb.Vision.Video;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>How far a drag is carried on real clips, and what matching between views measures of a body.</summary>
internal static class MatchingBench
{
    private const int DragsAJoint = 4;

    public static async Task RunAsync(Corpus corpus)
    {
        Table.Begin("Carrying a drag", "Clip", "Joint", "Drags", "median reach, s",
            "half a second or more, %", "median gap, cm", "95th percentile, cm");
        foreach (var clip in corpus.Clips.Where(clip => !clip.Name.Contains('/')))
        {
            await CarryAsync(clip);
        }

        Table.NoteIfEmpty(corpus.Clips, "video beside a truth.json");
        Table.Begin("The surface", "Take", "Cameras", "seeds", "matched", "surviving", "mean error, mm");
        foreach (var (stoutness, degrees) in new[] { (Stoutness.Slim, 25), (Stoutness.Heavy, 25), (Stoutness.Heavy, 60), (Stoutness.Heavy, 120) })
        {
            await GeneratedAsync(stoutness, degrees);
        }

        foreach (var toml in corpus.Find("calibration.toml"))
        {
            string[] paths = [.. Directory.GetFiles(Path.GetDirectoryName(toml)!, "*.mp4").Order(StringComparer.Ordinal)];
            foreach (var rig in new[] { RigToml.Read(await File.ReadAllBytesAsync(toml)), null })
            {
                var motion = await new CapturePipeline().RunAsync([.. paths.Select(path => new ViewFiles(path))],
                    new() { Calibration = rig, Views = [.. paths.Select(_ => new Domain.ViewOptions())] });
                Row(Path.GetFileName(Path.GetDirectoryName(toml))!,
                    $"{paths.Length}, {(rig is null ? "self-calibrated" : "calibrated")}", await MeasureAsync(motion, paths), null);
            }
        }
    }

    /// <summary>
    /// The tracker's joints are put 20 cm off throughout, and each is dragged back in a few frames. The gap is to where it had them.
    /// </summary>
    private static async Task CarryAsync(Clip clip)
    {
        (string Name, Joint Left)[] kinds =
            [("wrist", Joint.LeftHand), ("elbow", Joint.LeftForeArm), ("knee", Joint.LeftLeg), ("ankle", Joint.LeftFoot)];
        var track = (await clip.Captured.Value).Views[0].Track;
        JointDrag[] drags =
        [
            .. from kind in kinds
               from joint in new[] { kind.Left, kind.Left.Opposite() }
               from frame in Enumerable.Range(1, DragsAJoint).Select(count => count * track.FrameCount / (DragsAJoint + 1))
               let seen = track[frame, Enum.Parse<Keypoint>($"{joint}")]
               where seen.Confidence > 0.7
               select new JointDrag { Frame = frame, Joint = joint, X = seen.X, Y = seen.Y },
        ];
        var (wrong, pixelsPerMetre) = (track.Part(0, track.FrameCount), PropagatedCorrections.PixelsPerMetre(track, drags).OfType<double>().Median());
        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            foreach (ref var sighting in wrong.Frame(frame))
            {
                sighting = sighting with { X = sighting.X + (float)(0.2 * pixelsPerMetre) };
            }
        }

        var carries = await DragCarrier.CarryAsync(await VideoSource.OpenAsync(clip.VideoPath), wrong, drags, default);
        foreach (var (name, left) in kinds)
        {
            var own = drags.Zip(carries, (drag, carry) => (Drag: drag, Carry: carry))
                .Where(both => both.Drag.Joint == left || both.Drag.Joint == left.Opposite()).ToArray();
            double[] reaches = [.. own.Select(both => (double)both.Carry.Places[^1].Seconds - both.Carry.Places[0].Seconds)];
            double[] gaps = [.. own.SelectMany(both => both.Carry.Places.Select((place, index) =>
                track[both.Carry.FirstFrame + index, PropagatedCorrections.KeypointOf(both.Drag)] is var seen
                    ? 100 * double.Hypot(place.X - seen.X, place.Y - seen.Y) / pixelsPerMetre
                    : 0))];
            Table.Row(clip.Name, name, own.Length, $"{reaches.Median():F2}",
                $"{100.0 * reaches.Count(seconds => seconds >= 0.5) / own.Length:F0}", gaps.Median(), gaps.Percentile(95));
        }
    }

    private static async Task GeneratedAsync(Stoutness stoutness, int degrees)
    {
        var truth = Scene.FilmFrom(Performance.Squat(0.7), [.. Enumerable.Range(-1, 3)
            .Select(n => new Filming { Width = 540, Height = 720, AzimuthDegrees = n * degrees })]).Truth;
        var body = new LoftedBody(stoutness, truth.Skeleton, truth.HeightMetres);
        using var scratch = new Scratch();
        string[] paths = [.. truth.Views.Select(view => scratch[$"{view.Index}.mp4"])];
        await Task.WhenAll(paths.Select((path, view) => Task.Run(() => BodyVideo.WriteAsync(body, truth, view, path))));
        var clouds = await MeasureAsync(truth, paths);
        Row($"generated, {stoutness}", $"3, {degrees}° apart", clouds, 1000 * clouds.SelectMany(cloud =>
            cloud.Points.Where((_, index) => index % 5 == 0).Select(point => point.Position)
                .Select(body.In(truth.Poses[cloud.Frame]).DistanceTo)).Mean());
    }

    private static async Task<SurfaceCloud[]> MeasureAsync(Motion motion, string[] paths) => await SurfaceMatcher.MeasureAsync(
        motion, await Task.WhenAll(paths.Select(path => VideoSource.OpenAsync(path))), Enumerable.Range(0, 5)
            .Select(n => (2 * n + 1) * motion.Times.Count / 10), new());

    private static void Row(string take, string cameras, SurfaceCloud[] clouds, double? errorMm) => Table.Row(
        take, cameras, $"{clouds.Average(cloud => cloud.Seeds):F0}", $"{clouds.Average(cloud => cloud.Matched):F0}",
            $"{clouds.Average(cloud => cloud.Points.Count):F0}", errorMm);
}
