using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Proportions;

/// <summary>The direction of each keypoint from the camera, with the camera's motion undone and the jitter smoothed away.</summary>
internal sealed class KeypointRays(Track track, IReadOnlyList<Camera> cameras, ProportionOptions options)
{
    public IReadOnlyList<double> Times => track.Times;

    /// <summary>A unit vector in the world toward the middle of some keypoints; null unless all are clearly seen.</summary>
    public Vec3? this[int frame, Keypoint[] keypoints] => keypoints.All(keypoint => track[frame, keypoint].Confidence >= options.ClearConfidence)
        ? keypoints.Aggregate(Vec3.Zero, (sum, keypoint) => sum + Times.Mean(frame, options.SmoothingSeconds, other =>
            track[other, keypoint] is { Seen: true } sighting ? cameras[other].RayThrough(sighting.X, sighting.Y) : null)).Normalised()
        : null;
}
