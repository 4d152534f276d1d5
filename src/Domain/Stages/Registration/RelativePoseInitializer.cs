using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Registration;

/// <summary>Where a second camera may stand, roughly, from frames that it shares with a first. Each view is in a world of its own.</summary>
internal static class RelativePoseInitializer
{
    /// <summary>Past this ratio between the performer's sizes in a view, the cameras' scales count as changing.</summary>
    private const double SteadyScale = 1.25;

    private const double ClearConfidence = 0.5, AlikeRadians = 0.3;

    public static readonly RigidLink[] Links = [.. Limb.All.SelectMany(limb => new[] { limb.Upper, limb.Lower })
        .Select(bone => new RigidLink((int)bone.Start[0], (int)bone.End[0], BodyRig.TypicalLength(bone.Joint!.Value)))];

    /// <summary>
    /// Turns from the second view's world into the first's: the closed form's two reflections, and the one that lays the
    /// lifted poses on each other. Only that last exists for cameras that face each other or stand together.
    /// </summary>
    public static IEnumerable<Quat> Turns(LiftedView first, LiftedView second)
    {
        int[] frames = [.. Shared(first, second)];
        bool IsSteady(LiftedView view) =>
            frames.Select(frame => view.Poses[frame]!.Framing.PixelsPerMetre).ToArray() is var sizes && sizes.Max() < SteadyScale * sizes.Min();
        return
        [
            .. IsSteady(first) && IsSteady(second) ? Reflections(first, second, frames) : FrameByFrame(first, second, frames),
            Rotations.Fit([.. frames.SelectMany(frame => KeypointSegment.All.Select(bone => (second.Along(frame, bone), first.Along(frame, bone))))]),
        ];
    }

    /// <summary>With the shift that brings the lifted hips together.</summary>
    public static Rigid FirstFromSecond(LiftedView first, LiftedView second, Quat turn)
    {
        static Vec3 Hips(LiftedView view, int frame) => view.Poses[frame]!.Framing.Hips(view.Path.Cameras[frame]);
        Vec3[] shifts = [.. Shared(first, second).Select(frame => Hips(first, frame) - turn * Hips(second, frame))];
        return new(turn, shifts.Aggregate((a, b) => a + b) / shifts.Length);
    }

    private static IEnumerable<int> Shared(LiftedView first, LiftedView second) =>
        Enumerable.Range(0, first.Poses.Length).Where(frame => first.Poses[frame] is not null && second.Poses[frame] is not null);

    /// <summary>A camera that looks straight at the performer is nearly orthographic, so each view is turned that way first.</summary>
    private static Quat[] Reflections(LiftedView first, LiftedView second, int[] frames)
    {
        Quat SightFromWorld(LiftedView view) =>
            Rotations.Mean(frames.Select(frame => view.Poses[frame]!.Framing.WorldFromSight(view.Path.Cameras[frame]))).Inverse();
        var (a, b) = (SightFromWorld(first), SightFromWorld(second));
        static Vec3? Point(LiftedView view, Quat sightFromWorld, int frame, Keypoint keypoint) =>
            view.Track[frame, keypoint] is var seen && seen.Confidence >= ClearConfidence
                && sightFromWorld * view.Path.Cameras[frame].RayThrough(seen.X, seen.Y) is var ray
                ? ray / ray.Z
                : null;
        PointPair?[][] pairs = [.. frames.Select(frame => Track.Keypoints.Take((int)Keypoint.LeftHeel).Select(keypoint =>
            Point(first, a, frame, keypoint) is { } one && Point(second, b, frame, keypoint) is { } other
                ? new PointPair(one, other)
                : (PointPair?)null).ToArray())];
        return AffineSelfCalibration.Solve(pairs, Links) is { } views
            ? Array.ConvertAll([views, views.Reflected()], each => a.Inverse() * each.SecondFromFirst.Inverse() * b)
            : [];
    }

    /// <summary>Section 4.3. Each frame's reflections are sorted by the turn that most frames come near, and then averaged.</summary>
    private static Quat[] FrameByFrame(LiftedView first, LiftedView second, int[] frames)
    {
        Quat[][] turns = [.. frames.Select(frame => Reflections(first, second, [frame])).Where(both => both.Length > 0)];
        if (turns.Length == 0)
        {
            return [];
        }

        var usual = turns.SelectMany(both => both).MaxBy(turn => turns.Count(both => both.Min(other => turn.AngleTo(other)) < AlikeRadians));
        return [Rotations.Mean(turns.Select(both => both.MinBy(turn => turn.AngleTo(usual)))),
            Rotations.Mean(turns.Select(both => both.MaxBy(turn => turn.AngleTo(usual))))];
    }
}
