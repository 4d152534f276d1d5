using System.Numerics;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>A colour that a vertex was seen to have, and how squarely it faced the camera: from 0 to 1.</summary>
internal readonly record struct ColourSample(Vector3 Colour, float Weight)
{
    /// <summary>The cosine of the most that skin may face away from a camera and still lend its colour.</summary>
    private const float LeastFacing = 0.4f;

    /// <summary>How near two colours must be to count as one.</summary>
    private const float Likeness = 0.3f;

    private static readonly Vector2[] Corners = [new(1, 1), new(1, -1), new(-1, 1), new(-1, -1)];

    public static IEnumerable<ColourSample> Of(PosedSkin posed, int vertex)
    {
        var place = posed.Skin.Positions[vertex];
        for (var index = 0; index < posed.DepthBuffers.Length; index++)
        {
            var (still, depthBuffer) = (posed.Exposure.Stills[index], posed.DepthBuffers[index]);
            var facing = Vector3.Dot(posed.Normals[vertex], Vector3.Normalize(depthBuffer.Eye - place));
            if (facing > LeastFacing && IsClear(place, depthBuffer, still.Mask) && still.ColourAt(depthBuffer.InPicture(place)) is { } colour)
            {
                yield return new(colour, MathF.Pow(facing, 4));
            }
        }
    }

    /// <summary>The mean of those that are like the one which most others support, with their weights summed.</summary>
    public static ColourSample Agreed(ColourSample[] samples)
    {
        var best = Vector4.Zero;
        foreach (var (colour, _) in samples)
        {
            var support = Vector4.Zero;
            foreach (var other in samples)
            {
                var likeness = MathF.Max(0, 1 - Vector3.DistanceSquared(colour, other.Colour) / (Likeness * Likeness));
                support += new Vector4(other.Colour, 1) * (other.Weight * likeness);
            }

            best = support.W > best.W ? support : best;
        }

        return best.W > 0 ? new(best.AsVector3() / best.W, best.W) : default;
    }

    /// <summary>With a margin from the background, and a wider one from a limb in front.</summary>
    private static bool IsClear(Vector3 place, DepthBuffer depthBuffer, PersonMask mask)
    {
        var at = depthBuffer.OnMask(place);
        return !depthBuffer.Hides(at, place, marginMetres: 0.03f)
            && Array.TrueForAll(Corners, corner => mask.At(at + corner) > 0.6f && !depthBuffer.Hides(at + 2 * corner, place, marginMetres: 0.07f));
    }
}
