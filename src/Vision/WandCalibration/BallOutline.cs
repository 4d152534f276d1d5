using System.Numerics;
using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.WandCalibration;

/// <summary>
/// A ball's centre from its outline. The paper's centroid suits a flat white target on black; a ball has a shaded side, a bar
/// stuck in it and a room behind it. Opposite points of the outline straddle the centre, however motion stretches it.
/// </summary>
internal static class BallOutline
{
    private const int Diameters = 16, Samples = 12;
    private const float EdgePixels = 3, LeastContrast = 20, StrayPixels = 0.4f;

    /// <summary>Null if too little of the outline shows.</summary>
    /// <param name="ellipse">From the unit circle to about the outline, around zero.</param>
    /// <param name="pixel">The source's pixels for each of the picture's.</param>
    public static Vector2? Centre(Picture picture, Vector2 centre, Matrix3x2 ellipse, float pixel)
    {
        var minor = new Vector2(ellipse.M21, ellipse.M22).Length();
        for (var pass = 0; pass < 2; pass++)
        {
            var chords = new List<(Vector2 Normal, float Shift)>();
            for (var index = 0; index < Diameters; index++)
            {
                var unit = new Vector2(float.CosPi((float)index / Diameters), float.SinPi((float)index / Diameters));
                var (radius, tangent) = (Vector2.TransformNormal(unit, ellipse), Vector2.TransformNormal(new(-unit.Y, unit.X), ellipse));
                var normal = Vector2.Normalize(new(tangent.Y, -tangent.X));
                var margin = Math.Min(EdgePixels * pixel + Vector2.Dot(radius, normal) - minor, 0.9f * Vector2.Dot(radius, normal));
                if (Edge(picture, centre + radius, normal, margin) - Edge(picture, centre - radius, -normal, margin) is { } twice)
                {
                    chords.Add((normal, twice / 2));
                }
            }

            if (Shift(chords, StrayPixels * pixel) is not { } shift)
            {
                return null;
            }

            centre += shift;
        }

        return centre;
    }

    /// <summary>How far outward of a point the edge lies, from the share of a short line that has the inner colour and not the outer.</summary>
    private static float? Edge(Picture picture, Vector2 point, Vector2 outward, float margin)
    {
        var outer = picture.ColourAt(point + margin * outward);
        var (contrast, share) = (picture.ColourAt(point - margin * outward) - outer, 0f);
        for (var sample = 0; sample < Samples; sample++)
        {
            var colour = picture.ColourAt(point + margin * outward * ((2f * sample + 1) / Samples - 1));
            share += Math.Clamp(Vector4.Dot(colour - outer, contrast) / contrast.LengthSquared(), 0, 1) / Samples;
        }

        return contrast.Length() > LeastContrast ? margin * (2 * share - 1) : null;
    }

    /// <summary>Reweighted least squares, which gives up the chords that cross the bar or a hand.</summary>
    private static Vector2? Shift(List<(Vector2 Normal, float Shift)> chords, float stray)
    {
        var (shift, agreement) = (Vector2.Zero, 0f);
        for (var turn = 0; turn < 4; turn++)
        {
            var (normal, right) = (Vector3.Zero, Vector2.Zero);
            foreach (var (along, measured) in chords)
            {
                var weight = turn == 0 ? 1 : 1 / (1 + MathF.Pow((measured - Vector2.Dot(along, shift)) / stray, 2));
                (normal, right) = (normal + weight * new Vector3(along * along, along.X * along.Y), right + weight * measured * along);
            }

            shift = new Vector2(normal.Y * right.X - normal.Z * right.Y, normal.X * right.Y - normal.Z * right.X)
                / (normal.X * normal.Y - normal.Z * normal.Z);
            agreement = (normal.X + normal.Y) / Diameters;
        }

        return agreement > 0.3f ? shift : null;
    }
}
