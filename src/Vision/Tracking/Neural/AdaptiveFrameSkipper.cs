using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Tracking.Neural;

/// <summary>Spares the network the frames of high-rate video that lie on a straight line between their neighbours.</summary>
internal sealed class AdaptiveFrameSkipper(NeuralOptions options)
{
    private (PoseDetection? Pose, double Seconds) last = (null, double.NegativeInfinity);

    /// <summary>Of the fastest keypoint, in multiples of how far it may move over skipped frames.</summary>
    private double limitsASecond;

    /// <summary>Whether the network can wait until the frame after this one.</summary>
    public bool CanWaitUntil(double seconds) =>
        seconds - last.Seconds <= options.LongestSkipSeconds && (seconds - last.Seconds) * limitsASecond <= 1;

    /// <param name="pose">The performer, if found.</param>
    public void Observe(PoseDetection? pose, double seconds)
    {
        limitsASecond = pose is null || last.Pose is not { } before
            ? 0
            : Track.Keypoints.Max(point => Limits(point, before, pose)) / (seconds - last.Seconds);
        last = (pose, seconds);
    }

    private float Limits(Keypoint point, PoseDetection from, PoseDetection to)
    {
        var limit = to.Radius * (point is >= Keypoint.LeftFoot and <= Keypoint.RightToe ? options.FootSkipRadii : options.OtherSkipRadii);
        return to.Points[(int)point].Confidence < options.SkipConfidence ? 0 : Vector2.Distance(to[point], from[point]) / limit;
    }
}
