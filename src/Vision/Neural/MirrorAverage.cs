using System.Numerics;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Neural;

/// <summary>Merges two looks at one body. Where they disagree about which side is left, the surer look names the sides.</summary>
internal static class MirrorAverage
{
    /// <summary>Sides are exchanged only if that brings the looks this much closer, so that noise alone never does it.</summary>
    private const float ClearlyNearer = 0.7f;

    private static readonly Keypoint[] Trunk = BothSides(LeftArm, LeftUpLeg, LeftEar, LeftEye);
    private static readonly Keypoint[] Arms = BothSides(LeftForeArm, LeftHand, LeftIndex, LeftPinky, LeftThumb);
    private static readonly Keypoint[] Legs = BothSides(LeftLeg, LeftFoot, LeftHeel, LeftToe);

    public static Body Of(Body first, Body second)
    {
        var (surer, other) = Sureness(first) >= Sureness(second) ? (first, second) : (second, first);
        var share = other.Presence / Math.Max(surer.Presence + other.Presence, 1e-6f);
        var points = new Sighting[surer.Points.Length];

        Merge([Nose], crossed: false);

        // From the side, both shoulders and both hips fall on one spot, and only depth tells them apart.
        Merge(Trunk, Crossed(Trunk, (a, b) => Vector3.Distance(a.AboutHips, b.AboutHips)));
        Merge(Arms, Crossed(Arms, PixelsApart));
        Merge(Legs, Crossed(Legs, PixelsApart));
        return new Body(points, Vector2.Lerp(surer.Hips, other.Hips, share), Vector2.Lerp(surer.Top, other.Top, share), (surer.Presence + other.Presence) / 2);

        bool Crossed(Keypoint[] part, Func<Sighting, Sighting, float> distance) =>
            part.Sum(keypoint => distance(surer.Points[(int)keypoint], other.Points[(int)Track.Opposite(keypoint)]))
            < ClearlyNearer * part.Sum(keypoint => distance(surer.Points[(int)keypoint], other.Points[(int)keypoint]));

        void Merge(Keypoint[] part, bool crossed)
        {
            foreach (var keypoint in part)
            {
                var (a, b) = (surer.Points[(int)keypoint], other.Points[(int)(crossed ? Track.Opposite(keypoint) : keypoint)]);
                points[(int)keypoint] = new Sighting(float.Lerp(a.X, b.X, share), float.Lerp(a.Y, b.Y, share), float.Lerp(a.Confidence, b.Confidence, share))
                {
                    // The other look hung a crossed limb from the body's other side, so its depth is another pose's.
                    AboutHips = crossed ? a.AboutHips : Vector3.Lerp(a.AboutHips, b.AboutHips, share),
                    SpreadPixels = PixelsApart(a, b),
                };
            }
        }
    }

    private static float Sureness(Body body) => body.Presence * body.Points.Sum(point => point.Confidence);

    private static float PixelsApart(Sighting a, Sighting b) => float.Hypot(a.X - b.X, a.Y - b.Y);

    private static Keypoint[] BothSides(params Keypoint[] left) => [.. left, .. left.Select(Track.Opposite)];
}
