using System.Numerics;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>Merges two detections of one body, which may disagree about which side is left.</summary>
internal static class PoseBlend
{
    /// <summary>The trunk, the arms and the legs: within each, the sides are exchanged together or not at all.</summary>
    private static readonly Keypoint[][] Parts =
    [
        [Nose, .. BothSides(LeftArm, LeftUpLeg, LeftEar, LeftEye)],
        BothSides(LeftForeArm, LeftHand, LeftIndex, LeftPinky, LeftThumb),
        BothSides(LeftLeg, LeftFoot, LeftHeel, LeftToe),
    ];

    /// <summary>Of a plain and a mirrored pass. The surer names the sides, and their distance becomes each point's spread.</summary>
    public static PoseDetection FlipAverage(PoseDetection first, PoseDetection second, DetectionOptions options)
    {
        var (surer, other) = Sureness(first) >= Sureness(second) ? (first, second) : (second, first);
        var share = other.Presence / Math.Max(surer.Presence + other.Presence, 1e-6f);
        return Blend(surer, other, share, options, (a, b) => float.Hypot(a.X - b.X, a.Y - b.Y));
    }

    /// <summary>Part of the way from one frame's body to a later one's.</summary>
    public static PoseDetection Between(PoseDetection earlier, PoseDetection later, float share, DetectionOptions options) =>
        Blend(earlier, later, share, options, (a, b) => float.Lerp(a.SpreadPixels, b.SpreadPixels, share));

    /// <summary>The first names the sides.</summary>
    private static PoseDetection Blend(
        PoseDetection first, PoseDetection second, float share, DetectionOptions options, Func<Sighting, Sighting, float> spread)
    {
        var points = new Sighting[first.Points.Length];
        foreach (var part in Parts.Select(part => Array.FindAll(part, first.Has)).Where(part => part.Length > 0))
        {
            var crossed = options.SwapGainRadii * first.Radius < part.Average(keypoint =>
                Vector2.Distance(first[keypoint], second[keypoint]) - Vector2.Distance(first[keypoint], second[Track.Opposite(keypoint)]));
            foreach (var keypoint in part)
            {
                var (a, b) = (first.Points[(int)keypoint], second.Points[(int)(crossed ? Track.Opposite(keypoint) : keypoint)]);
                points[(int)keypoint] = new Sighting(float.Lerp(a.X, b.X, share), float.Lerp(a.Y, b.Y, share), float.Lerp(a.Confidence, b.Confidence, share))
                {
                    // The other pass hung a crossed limb from the body's other side, so its depth is another pose's.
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
