using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.CameraMotion;

/// <summary>
/// The camera's motion from the joints alone: Peng and Li (2006), section 3. A stance foot stands still, so whatever it
/// does in the picture is the camera's doing. They try every sequence of foot swaps and need a second on each foot;
/// Viterbi finds the smoothest sequence directly, and the lifter's opinion lets it follow a quick step.
/// </summary>
/// <param name="poses">Made under <see cref="Following"/>, so that the camera's motion cannot fool their contacts.</param>
internal sealed class FootAnchoredCameraEstimator(Track track, LiftedPose?[] poses, CameraMotionOptions options)
{
    private readonly FootKeypoints2D soles = new(track);

    /// <summary>Asks the feet about whatever the background did not show of a view's camera, and lifts the view again if it turns.</summary>
    public static LiftedView Complete(LiftedView view, ViewLifter lifter, CameraMotionOptions options)
    {
        if (!view.Path.Moves.Contains(CameraMove.Unseen) || lifter.Poses(view.Track, Following(view.Poses, view.Path.Cameras)) is not { } poses)
        {
            return view;
        }

        var path = new FootAnchoredCameraEstimator(view.Track, poses, options).Complete(view.Path);
        return path.Moves.Contains(CameraMove.Turning) ? lifter.Lift(view.Track, path, view.Focal) with { Drags = view.Drags } : view with { Path = path };
    }

    /// <summary>Cameras under which the torso stays in one direction, which leaves only the limbs' own motion to be seen.</summary>
    private static Camera[] Following(LiftedPose?[] poses, Camera[] cameras) => [.. cameras.Zip(poses, (camera, pose) =>
        camera with { CameraFromWorld = new(pose is null ? Quat.Identity : camera.CameraFromSight(pose.Framing.X, pose.Framing.Y), Vec3.Zero) })];

    /// <summary>Fills in the moves that the background did not show. The path must be about level.</summary>
    private CameraPath Complete(CameraPath path)
    {
        var (times, count) = (track.Times, track.FrameCount);
        var stance = FindStance();
        bool Unseen(int frame) => path.Moves[frame] == CameraMove.Unseen;

        // Section 3.2: the camera moves where the stance foot does. Nothing is known in the air, so it carries on as it was.
        Vec3[] steady = [.. stance.Select((_, frame) => times.Mean(frame, options.SteadySeconds, other => stance[other]?.PixelsPerSecond))];
        double LogOdds(int frame) => Unseen(frame) && stance[frame] is not null
            ? Math.Clamp((steady[frame].Length / poses[frame]!.Framing.PixelsPerMetre - options.StillFootSpeed) / options.FootSpeedSigma, -2, 2)
            : -0.1;
        var moving = Viterbi.Decide(count, frame =>
            LogOdds(frame) * times.Share(frame) / options.OpinionSeconds - (frame == 0 || frame == count - 1 ? options.ChangeCost : 0), options.ChangeCost);

        // A move eases in and out too gently to be seen, so it is taken to last a little longer.
        var rest = moving.Contains(true) ? CameraMove.Resting : CameraMove.Known;
        CameraMove[] moves = [.. path.Moves.Select((move, frame) =>
            !Unseen(frame) ? move : times.Around(frame, options.SteadySeconds).Any(other => moving[other.Index]) ? CameraMove.Turning : rest)];
        var zooming = new bool[count];
        foreach (var (first, last) in Series.Runs(count, frame => moves[frame] == CameraMove.Turning))
        {
            zooming.AsSpan(first..(last + 1)).Fill(IsZoom(first, last, stance));
        }

        // Section 3.4: undo each step.
        var (cameras, place) = (path.Cameras.ToArray(), default(Vec3?));
        for (var frame = 1; frame < count; frame++)
        {
            var change = CameraDelta.Between(path.Cameras[frame - 1], path.Cameras[frame]);
            if (moves[frame] == CameraMove.Turning && (place = stance[frame]?.Pixels ?? place) is { } foot)
            {
                var shift = times.Mean(frame, stance[frame] is null ? options.SteadySeconds : options.BriefSeconds,
                    other => stance[other]?.PixelsPerSecond) * (times[frame] - times[frame - 1]);
                var (before, after) = (CameraEuler.Along(cameras[frame - 1].RayThrough(foot.X, foot.Y)),
                    CameraEuler.Along(cameras[frame - 1].RayThrough(foot.X + shift.X, foot.Y + shift.Y)));
                (change[CameraDelta.Pan], change[CameraDelta.Tilt], change[CameraDelta.Zoom]) =
                    zooming[frame] ? (0, 0, LogZoom(foot, shift)) : (Math.IEEERemainder(before.Pan - after.Pan, Math.Tau), before.Tilt - after.Tilt, 0.0);
            }

            cameras[frame] = cameras[frame - 1].Steered(change);
        }

        return moves.Contains(CameraMove.Turning) ? new(cameras, moves) : path with { Moves = moves };
    }

    /// <summary>Section 3.3: the heel or toe that stands in each frame, chosen so that the camera's implied speed changes least.</summary>
    private (Vec3 Pixels, Vec3 PixelsPerSecond)?[] FindStance()
    {
        var (times, states) = (track.Times, BodyLocators.Soles.Length);
        (Vec3 Value, Vec3 PerSecond)?[][] trends = [.. poses.Select((pose, frame) => Enumerable.Range(0, states)
            .Select(sole => pose is null || soles[frame, sole] is null ? null
                : times.Trend(frame, options.BriefSeconds, other => soles[other, sole])).ToArray())];
        var airborne = Airborne();
        double LogOdds(int frame, int sole) => trends[frame][sole] is null || airborne[frame] ? -5 : Math.Clamp(poses[frame]!.Contacts[sole], -5, 3);
        var regrets = Viterbi.Regrets(
            poses.Length, states,
            (frame, sole) => -LogOdds(frame, sole) * times.Share(frame) / options.OpinionSeconds,
            (frame, from, to) =>
                (trends[frame][to]?.PerSecond - trends[frame - 1][from]?.PerSecond)?.Length / poses[frame]?.Framing.PixelsPerMetre / options.JoltSpeed ?? 0);
        return [.. poses.Select((_, frame) =>
            Enumerable.Range(0, states).MinBy(sole => regrets[frame, sole]) is var sole && LogOdds(frame, sole) > 0 ? trends[frame][sole] : null)];
    }

    /// <summary>A body in the air may look as if it stood, but it falls through the picture as no tripod would make it.</summary>
    private bool[] Airborne()
    {
        var times = track.Times;
        Vec3?[] velocities = [.. poses.Select((_, frame) =>
            times.Trend(frame, options.BriefSeconds, other => poses[other] is { } pose ? Vec3.UnitY * pose.Framing.Y : null)?.PerSecond)];
        bool[] falling = [.. poses.Select((pose, frame) =>
            times.Trend(frame, options.BriefSeconds, other => velocities[other])?.PerSecond.Y / pose?.Framing.PixelsPerMetre > options.FallingAcceleration)];
        return [.. poses.Select((_, frame) => times.Around(frame, options.BriefSeconds).Any(other => falling[other.Index]))];
    }

    /// <summary>A zoom moves the foot along a line through the picture's middle, and changes the body's size to match.</summary>
    private bool IsZoom(int first, int last, (Vec3 Pixels, Vec3 PixelsPerSecond)?[] stance)
    {
        var (logZoom, sideways) = (0.0, 0.0);
        for (var frame = first; frame <= last; frame++)
        {
            if (stance[frame] is var (foot, velocity))
            {
                var (outward, shift) = (foot - Middle, velocity * track.Times.Share(frame));
                (logZoom, sideways) = (logZoom + LogZoom(foot, shift), sideways + outward.Cross(shift).Z / (outward.Dot(outward) + 1));
            }
        }

        double LogSize(int frame) =>
            track.Times.Mean(frame, options.SteadySeconds, other => poses[other] is { } pose ? Vec3.UnitX * Math.Log(pose.Framing.PixelsPerMetre) : null).X;
        var growth = LogSize(last) - LogSize(first);
        return Math.Abs(growth - logZoom) + Math.Abs(sideways) < Math.Abs(growth);
    }

    private Vec3 Middle => new(track.Width / 2.0, track.Height / 2.0, 0);

    private double LogZoom(Vec3 foot, Vec3 shift) => (foot - Middle).Dot(shift) / ((foot - Middle).Dot(foot - Middle) + 1);
}
