using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Tracking.Neural;

/// <summary>Spares the network the frames of high-rate video that lie on a straight line between their neighbours.</summary>
internal sealed class AdaptiveFrameSkipper
{
    /// <summary>Under two steps of 30 frames a second, so that video of that rate or less is looked at throughout.</summary>
    private const double LongestGapSeconds = 0.052;

    /// <summary>
    /// How far a clearly seen keypoint may move from one look to the next: about 5 cm for a foot, which lands abruptly and
    /// sets the path, and twice that for the rest, which swing smoothly.
    /// </summary>
    private const float FootStrideRadii = 0.06f, OtherStrideRadii = 0.12f;

    private const float ClearConfidence = 0.5f;

    private (PoseDetection? Pose, double Seconds) last = (null, double.NegativeInfinity);
    private double stridesASecond;

    /// <summary>Whether a look can wait until the frame after this one.</summary>
    public bool CanWaitUntil(double seconds) => seconds - last.Seconds <= LongestGapSeconds && (seconds - last.Seconds) * stridesASecond <= 1;

    /// <param name="pose">The performer, if found.</param>
    public void Looked(PoseDetection? pose, double seconds)
    {
        stridesASecond = pose is null || last.Pose is not { } before
            ? 0
            : Track.Keypoints.Max(point => Strides(point, before, pose)) / (seconds - last.Seconds);
        last = (pose, seconds);
    }

    private static float Strides(Keypoint point, PoseDetection from, PoseDetection to)
    {
        var stride = to.Radius * (point is >= Keypoint.LeftFoot and <= Keypoint.RightToe ? FootStrideRadii : OtherStrideRadii);
        return to.Points[(int)point].Confidence < ClearConfidence ? 0 : Vector2.Distance(to[point], from[point]) / stride;
    }
}
