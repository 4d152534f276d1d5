using System.Numerics;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>Merges two looks at one body. Where they disagree about which side is left, the surer look names the sides.</summary>
internal static class PoseBlend
{
    /// <summary>
    /// Sides are exchanged only if that brings the looks this much closer for each point. In a side view left and right
    /// fall on one spot, and noise alone must not exchange them.
    /// </summary>
    private const float ClearGainRadii = 0.03f;

    /// <summary>The trunk, the arms and the legs: within each, the sides are exchanged together or not at all.</summary>
    private static readonly Keypoint[][] Parts =
    [
        [Nose, .. BothSides(LeftArm, LeftUpLeg, LeftEar, LeftEye)],
        BothSides(LeftForeArm, LeftHand, LeftIndex, LeftPinky, LeftThumb),
        BothSides(LeftLeg, LeftFoot, LeftHeel, LeftToe),
    ];

    public static PoseDetection Of(PoseDetection first, PoseDetection second)
    {
        var (surer, other) = Sureness(first) >= Sureness(second) ? (first, second) : (second, first);
        var share = other.Presence / Math.Max(surer.Presence + other.Presence, 1e-6f);
        return Blend(surer, other, share, (a, b) => float.Hypot(a.X - b.X, a.Y - b.Y));
    }

    /// <summary>Part of the way from one frame's body to a later one's.</summary>
    public static PoseDetection Between(PoseDetection earlier, PoseDetection later, float share) =>
        Blend(earlier, later, share, (a, b) => float.Lerp(a.SpreadPixels, b.SpreadPixels, share));

    /// <summary>The first names the sides.</summary>
    private static PoseDetection Blend(PoseDetection first, PoseDetection second, float share, Func<Sighting, Sighting, float> spread)
    {
        var points = new Sighting[first.Points.Length];
        foreach (var part in Parts)
        {
            var crossed = ClearGainRadii * first.Radius < part.Average(keypoint =>
                Vector2.Distance(first[keypoint], second[keypoint]) - Vector2.Distance(first[keypoint], second[Track.Opposite(keypoint)]));
            foreach (var keypoint in part)
            {
                var (a, b) = (first.Points[(int)keypoint], second.Points[(int)(crossed ? Track.Opposite(keypoint) : keypoint)]);
                points[(int)keypoint] = new Sighting(float.Lerp(a.X, b.X, share), float.Lerp(a.Y, b.Y, share), float.Lerp(a.Confidence, b.Confidence, share))
                {
                    // The other look hung a crossed limb from the body's other side, so its depth is another pose's.
                    AboutHips = crossed ? a.AboutHips : Vector3.Lerp(a.AboutHips, b.AboutHips, share),
                    SpreadPixels = spread(a, b),
                };
            }
        }

        return new(points, Vector2.Lerp(first.Hips, second.Hips, share), Vector2.Lerp(first.Top, second.Top, share), (first.Presence + second.Presence) / 2);
    }

    private static float Sureness(PoseDetection pose) => pose.Presence * pose.Points.Sum(point => point.Confidence);

    private static Keypoint[] BothSides(params Keypoint[] left) => [.. left, .. left.Select(Track.Opposite)];
}
