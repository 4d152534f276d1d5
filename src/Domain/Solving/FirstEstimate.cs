using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>Where the solver starts: the guessed bones, smoothed a little, joined over the views and hung on the skeleton.</summary>
internal static class FirstEstimate
{
    /// <summary>A longer absence is left out of the solve; a shorter one is bridged by smoothness.</summary>
    public const double LongestBridgeSeconds = 0.5;

    private const double BoneSeconds = 0.04, DistanceSeconds = 0.15;

    /// <summary>The weight of a guess along its line of sight, against 1 across it.</summary>
    private const double DepthWeight = 0.02;

    private static readonly Body Resting = new(Posture.Relaxed(Rigid.Identity), Build.Typical());

    public static Estimate From(Evidence evidence, double[] measures)
    {
        var (frames, postures, times, path) = (new List<int>(), new List<Posture>(), evidence.Times, evidence.Views[0].Path);
        var views = Array.ConvertAll(evidence.Views, Sketches);
        foreach (var frame in Enumerable.Range(0, times.Count).Where(evidence.ShowsPerson))
        {
            Sketch[] seen = [.. views.Select(sketchOf => sketchOf(frame)).OfType<Sketch>()];
            Vec3[] directions = [.. Bone.All.Select(bone => Join(seen, sketch => sketch.Directions[bone.Index]).Normalised())];
            var posture = Hang(directions, Join(seen, sketch => sketch.Hips), measures);
            if (frames is [.., var before] && times[frame] - times[before] <= LongestBridgeSeconds)
            {
                var from = postures[^1];
                for (var between = before + 1; between < frame; between++)
                {
                    frames.Add(between);
                    postures.Add(Posture.Blend(from, posture, (times[between] - times[before]) / (times[frame] - times[before])));
                }
            }

            frames.Add(frame);
            postures.Add(posture);
        }

        return new([.. frames], [.. frames.Select(frame => times[frame])], [.. postures],
            [.. frames.Select(frame => path.Cameras[frame])], evidence.FirstSetting(measures))
        {
            Steers = path.IsOpen,
        };
    }

    private static Func<int, Sketch?> Sketches(ViewEvidence view)
    {
        var (times, guesses, cameras) = (view.Track.Times, view.Guesses, view.Path.Cameras);
        Quat[] worldFromSight = [.. guesses.Select((guess, frame) => guess?.Sight.WorldFromSight(cameras[frame]) ?? default)];
        return frame =>
        {
            if (guesses[frame] is not { } guess)
            {
                return null;
            }

            Vec3 Smooth(double seconds, Func<int, Vec3?> sample) => times.Trend(frame, seconds, sample)?.Value ?? Vec3.Zero;
            var nearness = Smooth(DistanceSeconds,
                other => guesses[other] is { } near ? Vec3.UnitX * Math.Log(near.Sight.PixelsPerMetre / cameras[other].FocalPixels) : null).X;
            return new(
                [.. Bone.All.Select(bone => Smooth(BoneSeconds, other => worldFromSight[other] * guesses[other]?.Bones[bone.Index].Direction).Normalised())],
                (guess.Sight with { PixelsPerMetre = cameras[frame].FocalPixels * Math.Exp(nearness) }).Hips(cameras[frame]),
                worldFromSight[frame] * Vec3.UnitZ);
        };
    }

    /// <summary>Believes each view across its line of sight. Three rays at right angles stand for a loose pull toward the guess itself.</summary>
    private static Vec3 Join(Sketch[] sketches, Func<Sketch, Vec3> part) => sketches is [var only]
        ? part(only)
        : Triangulation.Meet([.. sketches.Where(sketch => part(sketch) != Vec3.Zero).SelectMany(sketch =>
            Vec3.Axes.Select(axis => new Ray(part(sketch), axis, DepthWeight / 2)).Append(new(part(sketch), sketch.LineOfSight)))]) ?? Vec3.Zero;

    private static Posture Hang(Vec3[] directions, Vec3 hips, double[] measures)
    {
        var chest = PostureFit.Trunk(directions).Chest;
        directions = [.. Bone.All.Select(bone => directions[bone.Index] == Vec3.Zero ? chest * Resting.Along(bone).Normalised() : directions[bone.Index])];
        return PostureFit.To(directions, hips, measures, PostureFit.NoisySlack).WithinLimits();
    }

    /// <summary>One view's idea of one frame, in the world.</summary>
    private sealed record Sketch(Vec3[] Directions, Vec3 Hips, Vec3 LineOfSight);
}
