using System.Numerics;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Neural;

/// <summary>Merges two looks at one body. Where they disagree about which side is left, the surer look names the sides.</summary>
internal static class MirrorAverage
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

    public static Body Of(Body first, Body second)
    {
        var (surer, other) = Sureness(first) >= Sureness(second) ? (first, second) : (second, first);
        var share = other.Presence / Math.Max(surer.Presence + other.Presence, 1e-6f);
        var points = new Sighting[surer.Points.Length];
        Array.ForEach(Parts, Merge);
        return new Body(points, Vector2.Lerp(surer.Hips, other.Hips, share), Vector2.Lerp(surer.Top, other.Top, share), (surer.Presence + other.Presence) / 2);

        void Merge(Keypoint[] part)
        {
            var crossed = ClearGainRadii * surer.Radius < part.Average(keypoint =>
                Vector2.Distance(surer[keypoint], other[keypoint]) - Vector2.Distance(surer[keypoint], other[Track.Opposite(keypoint)]));
            foreach (var keypoint in part)
            {
                var (a, b) = (surer.Points[(int)keypoint], other.Points[(int)(crossed ? Track.Opposite(keypoint) : keypoint)]);
                points[(int)keypoint] = new Sighting(float.Lerp(a.X, b.X, share), float.Lerp(a.Y, b.Y, share), float.Lerp(a.Confidence, b.Confidence, share))
                {
                    // The other look hung a crossed limb from the body's other side, so its depth is another pose's.
                    AboutHips = crossed ? a.AboutHips : Vector3.Lerp(a.AboutHips, b.AboutHips, share),
                    SpreadPixels = float.Hypot(a.X - b.X, a.Y - b.Y),
                };
            }
        }
    }

    private static float Sureness(Body body) => body.Presence * body.Points.Sum(point => point.Confidence);

    private static Keypoint[] BothSides(params Keypoint[] left) => [.. left, .. left.Select(Track.Opposite)];
}
