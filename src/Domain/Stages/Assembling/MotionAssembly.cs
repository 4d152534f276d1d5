using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Assembling;

/// <summary>
/// Turns solved shots into one motion at true size. It starts over the origin with the camera looking along −Z, and each
/// later shot starts where the last one left the performer. A level calibration keeps its own origin and heading.
/// </summary>
internal static class MotionAssembly
{
    /// <param name="views">Without their cameras.</param>
    public static Motion Of(SolvedShot[] shots, double[] measures, MotionView[] views, CaptureOptions capture, AssemblyOptions options)
    {
        var (times, count) = (views[0].Track.Times, views[0].Track.FrameCount);
        var (poses, cameras, observed) = (new ModelParameters?[count], Array.ConvertAll(views, _ => new Camera?[count]), new bool[count]);
        var workings = Workings.Empty(measures, count, views.Length);
        var latestFrame = -1;
        foreach (var (first, solved, shot, contacts, _) in shots)
        {
            var turn = Quat.Aligning(Vec3.UnitY, Vec3.UnitY, solved.CameraAt(0, 0).CameraFromWorld.Rotation.Inverse() * Vec3.UnitX, Vec3.UnitX);
            var place = latestFrame < 0 ? Vec3.Zero : poses[latestFrame]!.WorldFromRoot.Translation;
            var state = shot.IsLevel ? solved : solved.In(new(turn, (place - turn * solved.Subjects[0].Poses[0].WorldFromRoot.Translation) with { Y = 0 }));
            state = views.Length == 1 ? ShortenLeaps(state, options) : state;
            foreach (var (frame, parameters) in state.Frames.Zip(state.Subjects[0].Poses))
            {
                var share = latestFrame < 0 ? 1 : (times[first + frame] - times[latestFrame]) / options.CutSeconds;
                poses[first + frame] = share < 1 ? ModelParameters.Blend(poses[latestFrame]!, parameters, share) : parameters;
            }

            latestFrame = first + state.Frames[^1];
            for (var view = 0; view < views.Length; view++)
            {
                foreach (var (frame, camera) in state.CameraPath(view).Index())
                {
                    (cameras[view][first + frame], observed[first + frame]) = (camera.Scaled(capture.Scale), shot.ShowsPerson(frame));
                }

                shot.Views[view].Depths.Values.CopyTo(workings.Depths[view].Values, first * KeypointSegment.All.Length);
            }

            contacts.Values.CopyTo(workings.Contacts.Values, first * BodyLocators.Supports.Length);
        }

        return new()
        {
            Times = times,
            Skeleton = BodyRig.SkeletonOf(measures, capture.Scale),
            Poses = [.. FillAbsences(poses, times).Select(parameters => AboveFloor(parameters, measures, options).ToPose(capture.Scale))],
            Observed = observed,
            Views = [.. views.Zip(cameras, (view, path) => view with { Cameras = HoldThroughGaps(path) })],
            HeightMetres = capture.Height,
            HeightSource = capture.HeightMetres is null && capture.Performer is null ? Provenance.Typical : Provenance.Given,
            Workings = workings,
            Summary = new([.. shots.SelectMany(solved => solved.Passes)]),
        };
    }

    private static Camera[] HoldThroughGaps(Camera?[] cameras)
    {
        var latest = cameras.First(camera => camera is not null)!.Value;
        return [.. cameras.Select(camera => latest = camera ?? latest)];
    }

    /// <summary>Where the performer returns further off than they could have jogged, the rest of the shot, camera and all, moves nearer.</summary>
    private static SolverState ShortenLeaps(SolverState state, AssemblyOptions options)
    {
        var (solved, poses, shift) = (state.Subjects[0].Poses, state.Subjects[0].Poses.ToArray(), Rigid.Identity);
        Camera[] cameras = [.. state.Frames.Select((frame, index) => state.Cameras[0].Placed(index, frame))];
        for (var index = 1; index < state.Count; index++)
        {
            var leap = (solved[index].WorldFromRoot.Translation - solved[index - 1].WorldFromRoot.Translation) with { Y = 0 };
            if (state.Frames[index] - state.Frames[index - 1] > 1
                && leap.Length - options.JoggingMetresPerSecond * (state.Times[index] - state.Times[index - 1]) is > 0 and var excess)
            {
                shift = shift with { Translation = shift.Translation - leap.Normalised() * excess };
            }

            poses[index] = poses[index].In(shift);
            cameras[index] = cameras[index].In(shift);
        }

        return state with { Subjects = [state.Subjects[0] with { Poses = poses }], Cameras = [state.Cameras[0] with { PerFrame = cameras }] };
    }

    /// <summary>The solver keeps feet out of the floor, but a blend of two strides straightens the legs through it.</summary>
    private static ModelParameters AboveFloor(ModelParameters parameters, double[] measures, AssemblyOptions options)
    {
        var body = new SkeletonState(parameters, measures);
        var sunk = Math.Max(0, -options.DeepestMetres - BodyLocators.Underfoot.Min(locator => body[locator].Y));
        return parameters.In(new(Quat.Identity, sunk * Vec3.UnitY));
    }

    /// <summary>Through an absence the figure glides from where it left to where it returns.</summary>
    private static IEnumerable<ModelParameters> FillAbsences(ModelParameters?[] poses, IReadOnlyList<double> times)
    {
        foreach (var (first, last) in Series.Runs(poses.Length, frame => poses[frame] is null).ToArray())
        {
            var (before, after) = (first == 0 ? last + 1 : first - 1, last == poses.Length - 1 ? first - 1 : last + 1);
            for (var frame = first; frame <= last; frame++)
            {
                var share = before == after ? 0 : (times[frame] - times[before]) / (times[after] - times[before]);
                poses[frame] = ModelParameters.Blend(poses[before]!, poses[after]!, share * share * (3 - 2 * share));
            }
        }

        return poses.OfType<ModelParameters>();
    }
}
