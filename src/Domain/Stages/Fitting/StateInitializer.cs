using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Fitting;

/// <summary>The tuning of <see cref="StateInitializer"/>.</summary>
internal sealed record InitializerOptions
{
    /// <summary>A longer absence is left out of the solve; a shorter one is bridged by smoothness.</summary>
    public double LongestBridgeSeconds { get; init; } = 0.5;

    /// <summary>The sigma of the window over which bone directions are smoothed.</summary>
    public double BoneSeconds { get; init; } = 0.04;

    /// <summary>The same for the distance from the camera.</summary>
    public double DistanceSeconds { get; init; } = 0.15;

    /// <summary>The weight of a view's estimate along its line of sight, against 1 across it.</summary>
    public double DepthWeight { get; init; } = 0.02;
}

/// <summary>Where the solver starts: the lifted bones, smoothed a little, joined over the views and hung on the skeleton.</summary>
internal static class StateInitializer
{
    private static readonly SkeletonState Resting = new(ModelParameters.Relaxed(BodyRig.Definition, Rigid.Identity), Anthropometry.Typical());

    public static SolverState From(LiftedShot shot, double[] measures, InitializerOptions options)
    {
        var (frames, solved, times) = (new List<int>(), new List<ModelParameters>(), shot.Times);
        var views = Array.ConvertAll(shot.Views, view => Sketches(view, options));
        foreach (var frame in Enumerable.Range(0, times.Count).Where(shot.ShowsPerson))
        {
            Sketch[] seen = [.. views.Select(sketchOf => sketchOf(frame)).OfType<Sketch>()];
            Vec3[] directions = [.. KeypointSegment.All.Select(bone => Join(seen, sketch => sketch.Directions[bone.Index], options).Normalised())];
            var parameters = Hang(directions, Join(seen, sketch => sketch.Hips, options), measures);
            if (frames is [.., var before] && times[frame] - times[before] <= options.LongestBridgeSeconds)
            {
                var from = solved[^1];
                for (var between = before + 1; between < frame; between++)
                {
                    frames.Add(between);
                    solved.Add(ModelParameters.Blend(from, parameters, (times[between] - times[before]) / (times[frame] - times[before])));
                }
            }

            frames.Add(frame);
            solved.Add(parameters);
        }

        // One view's distortion is not solved for: nothing tells it from the pose.
        CameraState[] cameras = [.. shot.Views.Select((view, index) => new CameraState(view.Path.Cameras)
        {
            IsAnchor = index == 0,
            IsCalibrated = shot.IsCalibrated,
            PerFrame = view.Path.IsOpen ? [.. frames.Select(frame => view.Path.Cameras[frame])] : null,
            Optics = shot.Views.Length == 1 ? null : view.Path.Cameras[0].Optics ?? new(),
        })];
        return new([.. frames], [.. frames.Select(frame => times[frame])], [new(measures, [.. solved])], cameras) { IsLevel = shot.IsLevel };
    }

    private static Func<int, Sketch?> Sketches(LiftedView view, InitializerOptions options)
    {
        var (times, poses, cameras) = (view.Track.Times, view.Poses, view.Path.Cameras);
        Quat[] worldFromSight = [.. poses.Select((pose, frame) => pose?.Framing.WorldFromSight(cameras[frame]) ?? default)];
        return frame =>
        {
            if (poses[frame] is not { } pose)
            {
                return null;
            }

            Vec3 Smooth(double seconds, Func<int, Vec3?> sample) => times.Trend(frame, seconds, sample)?.Value ?? Vec3.Zero;
            var nearness = Smooth(options.DistanceSeconds,
                other => poses[other] is { } near ? Vec3.UnitX * Math.Log(near.Framing.PixelsPerMetre / cameras[other].FocalPixels) : null).X;
            return new(
                [.. KeypointSegment.All.Select(bone =>
                    Smooth(options.BoneSeconds, other => worldFromSight[other] * poses[other]?.Bones[bone.Index].Direction).Normalised())],
                (pose.Framing with { PixelsPerMetre = cameras[frame].FocalPixels * Math.Exp(nearness) }).Hips(cameras[frame]),
                worldFromSight[frame] * Vec3.UnitZ);
        };
    }

    /// <summary>Believes each view across its line of sight. Three rays at right angles stand for a loose pull toward the lifted direction itself.</summary>
    private static Vec3 Join(Sketch[] sketches, Func<Sketch, Vec3> part, InitializerOptions options) => sketches is [var only]
        ? part(only)
        : Triangulation.Meet([.. sketches.Where(sketch => part(sketch) != Vec3.Zero).SelectMany(sketch =>
            Vec3.Axes.Select(axis => new Ray(part(sketch), axis, options.DepthWeight / 2)).Append(new(part(sketch), sketch.LineOfSight)))]) ?? Vec3.Zero;

    private static ModelParameters Hang(Vec3[] directions, Vec3 hips, double[] measures)
    {
        var chest = BodyInverseKinematics.Trunk(directions).Chest;
        directions = [.. KeypointSegment.All.Select(bone => directions[bone.Index] == Vec3.Zero
            ? chest * Resting.Along(bone.Segment).Normalised() : directions[bone.Index])];
        return BodyInverseKinematics.To(directions, hips, measures, BodyInverseKinematics.NoisySlack).WithinLimits();
    }

    /// <summary>One view's idea of one frame, in the world.</summary>
    private sealed record Sketch(Vec3[] Directions, Vec3 Hips, Vec3 LineOfSight);
}
