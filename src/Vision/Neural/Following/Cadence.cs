using System.Numerics;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Neural.Following;

/// <summary>Spares the network the frames of high-rate video that lie on a straight line between their neighbours.</summary>
internal sealed class Cadence
{
    /// <summary>Under two steps of 30 frames a second, so that video of that rate or less is looked at throughout.</summary>
    private const double LongestGapSeconds = 0.052;

    /// <summary>No clearly seen keypoint should move further than this from one look to the next: about 5 cm.</summary>
    private const float LongestStrideRadii = 0.06f, ClearConfidence = 0.5f;

    private (Body? Body, double Seconds) last = (null, double.NegativeInfinity);
    private double radiiASecond;

    /// <summary>Whether a look can wait until the frame after this one.</summary>
    public bool CanWaitUntil(double seconds) => seconds - last.Seconds <= LongestGapSeconds && (seconds - last.Seconds) * radiiASecond <= LongestStrideRadii;

    /// <param name="body">The performer, if found.</param>
    public void Looked(Body? body, double seconds)
    {
        radiiASecond = body is null || last.Body is not { } before ? 0 : Track.Keypoints.Max(point =>
            body.Points[(int)point].Confidence < ClearConfidence ? 0 : Vector2.Distance(body[point], before[point])) / body.Radius / (seconds - last.Seconds);
        last = (body, seconds);
    }
}
