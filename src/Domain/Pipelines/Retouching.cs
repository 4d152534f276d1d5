using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Contacts;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain;

/// <summary>A pose patch: new poses for a run of frames.</summary>
public sealed record Retouch(int FirstFrame, IReadOnlyList<Pose> Poses)
{
    public Motion ApplyTo(Motion motion) =>
        motion with { Poses = [.. motion.Poses.Take(FirstFrame), .. Poses, .. motion.Poses.Skip(FirstFrame + Poses.Count)] };
}

/// <summary>
/// The local solve that answers an edit at once: the same observations and solver as <see cref="Reconstruction"/> on the frames around it,
/// with the shape, the cameras and the floor held. Its time hardly depends on the take's length.
/// </summary>
public static class Retouching
{
    private static readonly LocalSolveOptions Options = new();

    /// <summary>How far to each side the lifter looks.</summary>
    private static readonly double ContextSeconds = LifterLayout.InstantSeconds[^1];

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

        var (first, last) =
            Widen(motion.Times, retimed.Frame, Math.Min(retimed.Last, retimed.Frame + Options.MostFrames), Options.ReachSeconds, Options.MostFrames / 2);
        var (start, end) = Widen(motion.Times, first, last, ContextSeconds, int.MaxValue);
        var shot = motion.Views is [var only]
            ? ShotDetector.Of(only.Track.Part(start, end - start + 1), Options.Stages.Repair).Last(shot => start + shot.First <= retimed.Frame)
            : (First: 0, Count: end - start + 1);
        start += shot.First;

        var (scale, lifter) =
            (motion.HeightMetres / Anthropometry.TypicalHeightMetres, new ViewLifter(workings.Measures, network, Options.Stages.Lifting, cancellation));
        LiftedView Lift(MotionView view, int index)
        {
            var (notes, alike, stretch) = (view.Retime(annotations), likenesses[index], view.Track.Part(start, shot.Count));
            var path = new CameraPath([.. view.Cameras.Skip(start).Take(shot.Count).Select(camera => camera.Scaled(1 / scale))], new CameraMove[shot.Count]);

            // Several views' tracks were stored with their sides repaired against each other.
            var repaired = motion.Views.Count == 1 ? SideSwaps.Repair(stretch, Options.Stages.Repair) : stretch;
            return lifter.Lift(repaired, start, path, FocalPrior.Of(view.Track, new(), index), notes, alike)
                .Obeying(DepthOrderConstraints.Of(notes, workings.Depths[index], alike).Part(start, shot.Count));
        }

        var lifted = new LiftedShot([.. motion.Views.Select(Lift)])
        {
            FootMarks = LiftedShot.FootMarksFrom(start, MotionView.Retime(annotations, motion.Views)),
            Scale = scale,
        };
        var fresh = StateInitializer.From(lifted, workings.Measures, Options.Stages.Fitting.Initializer);
        ModelParameters[] before = [.. fresh.Frames.Select(frame => BodyRig.ParametersOf(motion.Poses[start + frame], scale))];
        var now = fresh with { Subjects = [new(workings.Measures, before)] };
        int[] solved = [.. Enumerable.Range(0, now.Count).Where(index => start + now.Frames[index] >= first && start + now.Frames[index] <= last)];
        if (solved.Length == 0)
        {
            return new(retimed.Frame, []);
        }

        // The ends are left free, since a click may hold beyond them, and are then faded into the old motion.
        var restarted =
            new SubjectState(workings.Measures, [.. solved.Select(index => Restart(before[index], fresh.Subjects[0].Poses[index], workings.Measures))]);
        var state = Refit(lifted, now, now.Part(solved) with { Subjects = [restarted] }, cancellation);

        var poses = motion.Poses.Skip(first).Take(last - first + 1).ToArray();
        foreach (var (index, parameters) in solved.Zip(state.Subjects[0].Poses))
        {
            var frame = start + now.Frames[index];
            var fromEnd = Math.Min(first == 0 ? poses.Length : frame - first + 1, last == motion.Times.Count - 1 ? poses.Length : last - frame + 1);
            poses[frame - first] = ModelParameters.Blend(before[index], parameters, Math.Min(fromEnd / (1 + Options.FadeShare * poses.Length), 1))
                .ToPose(scale);
        }

        return new(first, poses);
    }

    /// <param name="now">The motion as it stands, over all the shot's frames. Its contacts and accelerations guide the solve.</param>
    private static SolverState Refit(LiftedShot shot, SolverState now, SolverState start, CancellationToken cancellation)
    {
        var fitting = Options.Stages.Fitting;
        var contacts = new ContactDetector(shot.Views, shot.FootMarks, fitting.Contacts).OnFloor(now, subject: 0);
        var observe = new ObservationBuilder(shot, fitting);
        var problem = new Problem(start, [.. observe.Pictures(now), .. observe.Motion(now, contacts)]) { HoldsShared = true };
        return new Solver(fitting.Solver, cancellation).Solve(problem, Options.Stopping).State;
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

    /// <summary>Keeps what is already solved, but for the parts that the lifter now puts elsewhere.</summary>
    private static ModelParameters Restart(ModelParameters now, ModelParameters fresh, double[] measures)
    {
        var (body, guessed) = (new SkeletonState(now, measures), new SkeletonState(fresh, measures));
        bool Differs(KeypointSegment bone, double radians) => body.Along(bone.Segment).AngleTo(guessed.Along(bone.Segment)) > radians;
        if (Differs(KeypointSegment.Torso, 2 * Options.RestartRadians) || Differs(KeypointSegment.HipLine, 2 * Options.RestartRadians))
        {
            return fresh with { WorldFromRoot = new(fresh.WorldFromRoot.Rotation, now.WorldFromRoot.Translation) };
        }

        var parameters = now with { Angles = [.. now.Angles] };
        foreach (var limb in Limb.All.Where(limb => Differs(limb.Upper, Options.RestartRadians) || Differs(limb.Lower, Options.RestartRadians)))
        {
            Vec3 InParent(KeypointSegment bone) => body[now.Rig.ParentOf((int)limb.Root)].Rotation.Inverse() * guessed.Along(bone.Segment).Normalised();
            limb.Aim(parameters, InParent(limb.Upper), InParent(limb.Lower), BodyInverseKinematics.NoisySlack);
        }

        return parameters.WithinLimits();
    }
}
