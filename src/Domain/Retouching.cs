using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>New poses for a run of frames.</summary>
public sealed record Retouch(int FirstFrame, IReadOnlyList<Pose> Poses)
{
    public Motion ApplyTo(Motion motion) =>
        motion with { Poses = [.. motion.Poses.Take(FirstFrame), .. Poses, .. motion.Poses.Skip(FirstFrame + Poses.Count)] };
}

/// <summary>
/// The quick answer to an edit: the same evidence and solver as <see cref="Reconstruction"/> on the frames around it,
/// with the build, camera and floor held. Its time hardly depends on the take's length.
/// </summary>
public static class Retouching
{
    private const double ReachSeconds = 0.5, FadeShare = 0.15;
    private const int MostFrames = 60, MostIterations = 4;

    /// <summary>How far to each side the depth prior looks.</summary>
    private static readonly double ContextSeconds = PriorLayout.InstantSeconds[^1];

    /// <summary>A limb further than this from its guess starts again from there, as it may be on the other side.</summary>
    private const double RestartRadians = 0.3;

    /// <param name="annotations">All that now stand, in order.</param>
    /// <param name="edit">The one that was just added to them or taken from them.</param>
    /// <param name="likenesses">See <see cref="PoseLikeness.Of"/>.</param>
    public static Retouch Solve(
        Motion motion, IReadOnlyList<Annotation> annotations, Annotation edit, IReadOnlyList<Lazy<PoseLikeness>> likenesses,
        IDepthNetwork network, CancellationToken cancellation)
    {
        var workings = motion.Workings ?? throw new ArgumentException("Only a solved motion can be retouched.", nameof(motion));
        if (MotionView.Retime([edit], motion.Views).SingleOrDefault() is not { } retimed)
        {
            return new(0, []);
        }

        var (first, last) = Widen(motion.Times, retimed.Frame, Math.Min(retimed.Last, retimed.Frame + MostFrames), ReachSeconds, MostFrames / 2);
        var (start, end) = Widen(motion.Times, first, last, ContextSeconds, int.MaxValue);
        var shot = motion.Views is [var only]
            ? Shots.Of(only.Track.Part(start, end - start + 1)).Last(shot => start + shot.First <= retimed.Frame)
            : (First: 0, Count: end - start + 1);
        start += shot.First;

        var (scale, gatherer) = (motion.HeightMetres / Build.TypicalHeightMetres, new EvidenceGatherer(workings.Measures, network, cancellation));
        ViewEvidence Gather(MotionView view, int index)
        {
            var (notes, alike, stretch) = (view.Retime(annotations), likenesses[index], view.Track.Part(start, shot.Count));
            var path = new CameraPath([.. view.Cameras.Skip(start).Take(shot.Count).Select(camera => camera.Scaled(1 / scale))], new CameraMove[shot.Count]);

            // Several views' tracks were stored with their sides repaired against each other.
            return gatherer.Gather(motion.Views.Count == 1 ? SideSwaps.Repair(stretch) : stretch, start, path, Lens.Of(view.Track, new(), index), notes, alike)
                .Obeying(DepthHolds.Of(notes, workings.Leanings[index], alike).Part(start, shot.Count));
        }

        var evidence = new Evidence([.. motion.Views.Select(Gather)])
        {
            Marks = Evidence.MarksFrom(start, MotionView.Retime(annotations, motion.Views)),
            Scale = scale,
        };
        var fresh = FirstEstimate.From(evidence, workings.Measures);
        var now = fresh with { Postures = [.. fresh.Frames.Select(frame => Posture.Of(motion.Poses[start + frame], scale))] };
        int[] solved = [.. Enumerable.Range(0, now.Count).Where(index => start + now.Frames[index] >= first && start + now.Frames[index] <= last)];
        if (solved.Length == 0)
        {
            return new(retimed.Frame, []);
        }

        // The ends are left free, since a click may hold beyond them, and are then faded into the old motion.
        var estimate = now.Part(solved) with { Postures = [.. solved.Select(index => Restart(now.Postures[index], fresh.Postures[index], workings.Measures))] };
        estimate = new Solver(evidence.Terms(now, evidence.Feet.OnFloor(now)), MostIterations, cancellation).FitFrames(estimate);

        var poses = motion.Poses.Skip(first).Take(last - first + 1).ToArray();
        foreach (var (index, posture) in solved.Zip(estimate.Postures))
        {
            var frame = start + now.Frames[index];
            var fromEnd = Math.Min(first == 0 ? poses.Length : frame - first + 1, last == motion.Times.Count - 1 ? poses.Length : last - frame + 1);
            poses[frame - first] = Posture.Blend(now.Postures[index], posture, Math.Min(fromEnd / (1 + FadeShare * poses.Length), 1)).ToPose(scale);
        }

        return new(first, poses);
    }

    private static (int First, int Last) Widen(IReadOnlyList<double> times, int first, int last, double seconds, int mostFrames)
    {
        var (start, end) = (first, last);
        while (start > 0 && first - start < mostFrames && times[first] - times[start] < seconds)
        {
            start--;
        }

        while (end < times.Count - 1 && end - last < mostFrames && times[end] - times[last] < seconds)
        {
            end++;
        }

        return (start, end);
    }

    /// <summary>Keeps what is already solved, but for the parts that the evidence now puts elsewhere.</summary>
    private static Posture Restart(Posture now, Posture fresh, double[] measures)
    {
        var (body, guessed) = (new Body(now, measures), new Body(fresh, measures));
        bool Differs(Bone bone, double radians) => body.Along(bone).AngleTo(guessed.Along(bone)) > radians;
        if (Differs(Bone.Torso, 2 * RestartRadians) || Differs(Bone.HipLine, 2 * RestartRadians))
        {
            return fresh with { WorldFromHips = new(fresh.WorldFromHips.Rotation, now.WorldFromHips.Translation) };
        }

        var posture = now with { Angles = [.. now.Angles] };
        foreach (var limb in Limb.All.Where(limb => Differs(limb.Upper, RestartRadians) || Differs(limb.Lower, RestartRadians)))
        {
            Vec3 InParent(Bone bone) => body[Skeleton.ParentOf(limb.Root)!.Value].Rotation.Inverse() * guessed.Along(bone).Normalised();
            limb.Aim(posture, InParent(limb.Upper), InParent(limb.Lower), PostureFit.NoisySlack);
        }

        return posture.WithinLimits();
    }
}
