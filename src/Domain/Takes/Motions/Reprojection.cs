using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Motions;

/// <summary>A solved body as one of its views would see it.</summary>
public static class Reprojection
{
    private const int MostFrames = 300;
    private const float ClearConfidence = 0.5f;

    /// <summary>The median distance of the view's clear keypoints from the body's, in pixels and in metres at the body. Null if it has none.</summary>
    internal static (double Pixels, double Metres)? ErrorOf(Motion motion, MotionView view)
    {
        int[] shown = [.. Enumerable.Range(0, motion.Times.Count).Where(view.Track.ShowsPerson)];
        (double Pixels, double Metres)[] errors = [.. shown.Where((_, index) => index % (1 + shown.Length / MostFrames) == 0)
            .SelectMany(frame => Keypoints(motion, motion.Poses[frame]).Select((point, index) => (Point: point, Seen: view.Track[frame, (Keypoint)index]))
                .Where(each => each.Seen.Confidence >= ClearConfidence).Select(each =>
                {
                    var (camera, (x, y)) = (view.Cameras[frame], view.Cameras[frame].Project(each.Point));
                    var pixels = double.Hypot(x - each.Seen.X, y - each.Seen.Y);
                    return (pixels, pixels * (camera.CameraFromWorld * each.Point).Z / camera.FocalPixels);
                }))];
        return errors.Length == 0 ? null : (errors.Select(error => error.Pixels).Median(), errors.Select(error => error.Metres).Median());
    }

    /// <summary>Where the keypoints should be in each frame of the view's own video. They are unseen where no view shows the performer.</summary>
    public static Track Expected(Motion motion, MotionView view)
    {
        var track = new Track(view.Track.Width, view.Track.Height, view.VideoTimes);
        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            if (view.TakeFrame(frame) is not { } nearest || !motion.Observed[nearest])
            {
                continue;
            }

            var (camera, pose) = (view.Cameras[nearest], motion.PoseAt(view.VideoTimes[frame] + view.OffsetSeconds));
            foreach (var (index, point) in Keypoints(motion, pose).Index().Where(point => (camera.CameraFromWorld * point.Item).Z > 0))
            {
                var (x, y) = camera.Project(point);
                track[frame, (Keypoint)index] = new((float)x, (float)y, 1);
            }
        }

        return track;
    }

    private static IEnumerable<Vec3> Keypoints(Motion motion, Pose pose)
    {
        var (placed, measures) = (motion.Skeleton.Place(pose), motion.Workings?.Measures ?? Anthropometry.Typical());
        return BodyKeypoints.Locators.Select(locator =>
            placed[locator.Joint] * (locator.Offset(measures) * (motion.HeightMetres / Anthropometry.TypicalHeightMetres)));
    }
}
