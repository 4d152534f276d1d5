using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Shapes;

/// <summary>Picks the frames to fit a shape to: those that show the whole body, large, sharp and surely tracked, and are least alike.</summary>
public static class FrameChoice
{
    private const int MostStills = 20, MostExposures = 10, FewestExposures = 5;

    /// <summary>Frames are taken from this much good footage, the earliest, so that a long video need not be decoded to its end.</summary>
    private const double SpanSeconds = 12;

    private const double FewestPixels = 40, LeastConfidence = 0.3;

    private static readonly Keypoint[] Needed = [Keypoint.LeftArm, Keypoint.LeftUpLeg, Keypoint.LeftLeg, Keypoint.LeftFoot];

    /// <returns>In order; none if the performer is never seen whole.</returns>
    public static int[] Of(Motion motion)
    {
        var framesASecond = motion.Times.Count / Math.Max(1, motion.Times[^1]);
        var candidates = Enumerable.Range(0, motion.Times.Count)
            .Where(frame => motion.Views.Any(view => ShowsWhole(motion, view, frame)))
            .Take((int)Math.Ceiling(SpanSeconds * framesASecond))
            .Select(frame => (Frame: frame, Quality: Quality(motion, frame), Look: Look(motion, frame), Novelty: double.MaxValue / 1e9))
            .ToList();
        var chosen = new List<int>();
        while (candidates.Count > 0 && chosen.Count < Math.Clamp(MostStills / motion.Views.Count, FewestExposures, MostExposures))
        {
            var best = candidates.MaxBy(candidate => candidate.Quality * candidate.Novelty);
            chosen.Add(best.Frame);

            // Time counts for a little, so that a performer who stands still is sampled throughout.
            candidates = [.. candidates.Where(other => other.Frame != best.Frame).Select(other => other with
            {
                Novelty = Math.Min(other.Novelty, other.Look.Zip(best.Look, (a, b) => (a - b).Length).Average()
                    + 0.02 * Math.Abs(other.Frame - best.Frame) / framesASecond),
            })];
        }

        return [.. chosen.Order()];
    }

    /// <summary>Whether the head and feet are in the picture, and a shoulder, a hip, a knee and an ankle were seen.</summary>
    internal static bool ShowsWhole(Motion motion, MotionView view, int frame)
    {
        var (track, camera) = (view.Track, view.Cameras[frame]);
        if (!motion.Observed[frame] || view.VideoFrame(frame) is null || track.ExtentPixels(frame) < FewestPixels
            || Needed.Any(left => Math.Max(track[frame, left].Confidence, track[frame, Track.Opposite(left)].Confidence) < LeastConfidence))
        {
            return false;
        }

        var placed = motion.Skeleton.Place(motion.Poses[frame]);
        return Array.TrueForAll([Joint.Head, Joint.LeftFoot, Joint.RightFoot], joint =>
            camera.Project(placed[(int)joint].Translation) is ( > 0, > 0) and var (x, y) && x < camera.Width && y < camera.Height);
    }

    private static double Quality(Motion motion, int frame)
    {
        var (before, after) = (Math.Max(0, frame - 1), Math.Min(motion.Times.Count - 1, frame + 1));
        var metres = motion.Skeleton.Place(motion.Poses[before])
            .Zip(motion.Skeleton.Place(motion.Poses[after]), (a, b) => (a.Translation - b.Translation).Length).Average();
        var metresASecond = metres / Math.Max(1e-3, motion.Times[after] - motion.Times[before]);
        return motion.Views.Where(view => ShowsWhole(motion, view, frame))
            .Sum(view => Math.Sqrt(view.Track.ExtentPixels(frame)) * Track.Keypoints.Average(keypoint => view.Track[frame, keypoint].Confidence))
                / (2 + metresASecond);
    }

    /// <summary>The joints about the hips, as the first camera would see them if it looked straight at the hips.</summary>
    private static Vec3[] Look(Motion motion, int frame)
    {
        var (pose, cameraFromWorld) = (motion.Poses[frame], motion.Views[0].Cameras[frame].CameraFromWorld);
        var turn = Quat.Between(cameraFromWorld * pose.HipsPosition, Vec3.UnitZ) * cameraFromWorld.Rotation;
        return [.. motion.Skeleton.Place(pose).Select(joint => turn * (joint.Translation - pose.HipsPosition))];
    }
}
