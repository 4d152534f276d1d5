using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>
/// Turns solved shots into one motion at true size. It starts over the origin with the camera looking along −Z, and each
/// later shot starts where the last one left the performer. A level calibration keeps its own origin and heading.
/// </summary>
internal static class MotionAssembly
{
    /// <summary>At a cut the figure takes this long to pass from one pose to the next.</summary>
    private const double CutSeconds = 0.2;

    private const double JoggingMetresPerSecond = 2.5, DeepestMetres = 0.008;

    /// <param name="views">Without their cameras.</param>
    public static Motion Of(SolvedShot[] shots, double[] measures, MotionView[] views, CaptureOptions options)
    {
        var (times, count) = (views[0].Track.Times, views[0].Track.FrameCount);
        var (postures, cameras, observed) = (new Posture?[count], Array.ConvertAll(views, _ => new Camera?[count]), new bool[count]);
        var workings = Workings.Empty(measures, count, views.Length);
        var latestFrame = -1;
        foreach (var (first, solved, evidence, contacts, _) in shots)
        {
            var turn = Quat.Aligning(Vec3.UnitY, Vec3.UnitY, solved.Cameras[0].CameraFromWorld.Rotation.Inverse() * Vec3.UnitX, Vec3.UnitX);
            var place = latestFrame < 0 ? Vec3.Zero : postures[latestFrame]!.WorldFromHips.Translation;
            var estimate = evidence.IsLevel ? solved : solved.In(new(turn, (place - turn * solved.Postures[0].WorldFromHips.Translation) with { Y = 0 }));
            estimate = views.Length == 1 ? ShortenLeaps(estimate) : estimate;
            foreach (var (frame, posture) in estimate.Frames.Zip(estimate.Postures))
            {
                var share = latestFrame < 0 ? 1 : (times[first + frame] - times[latestFrame]) / CutSeconds;
                postures[first + frame] = share < 1 ? Posture.Blend(postures[latestFrame]!, posture, share) : posture;
            }

            latestFrame = first + estimate.Frames[^1];
            for (var view = 0; view < views.Length; view++)
            {
                foreach (var (frame, camera) in estimate.CamerasThrough(evidence.FrameCount, view).Index())
                {
                    (cameras[view][first + frame], observed[first + frame]) = (camera.Scaled(options.Scale), evidence.ShowsPerson(frame));
                }

                evidence.Views[view].Leanings.Values.CopyTo(workings.Leanings[view].Values, first * Bone.All.Length);
            }

            contacts.Values.CopyTo(workings.Contacts.Values, first * Sites.Supports.Length);
        }

        return new()
        {
            Times = times,
            Skeleton = Build.SkeletonOf(measures, options.Scale),
            Poses = [.. FillAbsences(postures, times).Select(posture => AboveFloor(posture, measures).ToPose(options.Scale))],
            Observed = observed,
            Views = [.. views.Zip(cameras, (view, path) => view with { Cameras = HoldThroughGaps(path) })],
            HeightMetres = options.Height,
            HeightSource = options.HeightMetres is null && options.Performer is null ? Provenance.Typical : Provenance.Given,
            Workings = workings,
            Summary = new([.. shots.SelectMany(shot => shot.Passes)]),
        };
    }

    private static Camera[] HoldThroughGaps(Camera?[] cameras)
    {
        var latest = cameras.First(camera => camera is not null)!.Value;
        return [.. cameras.Select(camera => latest = camera ?? latest)];
    }

    /// <summary>Where the performer returns further off than they could have jogged, the rest of the shot, camera and all, moves nearer.</summary>
    private static Estimate ShortenLeaps(Estimate estimate)
    {
        var (postures, cameras, shift) = (estimate.Postures.ToArray(), estimate.Cameras.ToArray(), Rigid.Identity);
        for (var index = 1; index < estimate.Count; index++)
        {
            var leap = (estimate.Postures[index].WorldFromHips.Translation - estimate.Postures[index - 1].WorldFromHips.Translation) with { Y = 0 };
            if (estimate.Frames[index] - estimate.Frames[index - 1] > 1
                && leap.Length - JoggingMetresPerSecond * (estimate.Times[index] - estimate.Times[index - 1]) is > 0 and var excess)
            {
                shift = shift with { Translation = shift.Translation - leap.Normalised() * excess };
            }

            postures[index] = postures[index] with { WorldFromHips = shift * postures[index].WorldFromHips };
            cameras[index] = cameras[index].In(shift);
        }

        return estimate with { Postures = postures, Cameras = cameras };
    }

    /// <summary>The solver keeps feet out of the floor, but a blend of two strides straightens the legs through it.</summary>
    private static Posture AboveFloor(Posture posture, double[] measures)
    {
        var body = new Body(posture, measures);
        var sunk = Math.Max(0, -DeepestMetres - Sites.Underfoot.Min(site => body[site].Y));
        return posture with { WorldFromHips = new Rigid(Quat.Identity, sunk * Vec3.UnitY) * posture.WorldFromHips };
    }

    /// <summary>Through an absence the figure glides from where it left to where it returns.</summary>
    private static IEnumerable<Posture> FillAbsences(Posture?[] postures, IReadOnlyList<double> times)
    {
        foreach (var (first, last) in Series.Runs(postures.Length, frame => postures[frame] is null).ToArray())
        {
            var (before, after) = (first == 0 ? last + 1 : first - 1, last == postures.Length - 1 ? first - 1 : last + 1);
            for (var frame = first; frame <= last; frame++)
            {
                var share = before == after ? 0 : (times[frame] - times[before]) / (times[after] - times[before]);
                postures[frame] = Posture.Blend(postures[before]!, postures[after]!, share * share * (3 - 2 * share));
            }
        }

        return postures.OfType<Posture>();
    }
}
