using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>From each point of a posed skin's outline, along its normal, to the edge of the performer's mask.</summary>
internal static class SilhouetteResiduals
{
    private const float StepPixels = 0.7f;

    public static IEnumerable<SurfaceResidual> Of(Skin posed, Vector3[] normals, DepthBuffer depthBuffer, PersonMask mask, ShapeFitOptions options)
    {
        float[] facing = [.. posed.Positions.Select((point, vertex) => Vector3.Dot(normals[vertex], point - depthBuffer.Eye))];
        for (var corner = 0; corner < posed.Corners.Length; corner++)
        {
            var (from, to) = posed.EdgeAt(corner);
            if (facing[from] < 0 && facing[to] >= 0)
            {
                var share = facing[from] / (facing[from] - facing[to]);
                var place = Vector3.Lerp(posed.Positions[from], posed.Positions[to], share);
                var normal = Vector3.Normalize(Vector3.Lerp(normals[from], normals[to], share));
                if (ToEdge(place, normal, depthBuffer, mask, options) is { } metres && depthBuffer.IsInFrame(place + normal * metres))
                {
                    yield return new(share < 0.5f ? from : to, place, normal, metres);
                }
            }
        }
    }

    private static float? ToEdge(Vector3 place, Vector3 normal, DepthBuffer depthBuffer, PersonMask mask, ShapeFitOptions options)
    {
        var start = depthBuffer.OnMask(place);
        var aMetre = 100 * (depthBuffer.OnMask(place + normal / 100) - start);
        var (outward, pixelsAMetre) = (Vector2.Normalize(aMetre), aMetre.Length());
        var before = mask.At(start) - 0.5f;

        // Where another part of the body lies beside or over this point, the mask says something of it only by leaving it out.
        if (before > 0 && depthBuffer.Covers(start + 1.5f * outward))
        {
            return null;
        }

        var step = before > 0 ? StepPixels : -StepPixels;
        for (var pixels = step; MathF.Abs(pixels) < options.OutlineReachMetres * pixelsAMetre; pixels += step)
        {
            var here = start + pixels * outward;
            var value = mask.At(here) - 0.5f;
            if (value > 0 != before > 0)
            {
                var falling = new Vector2(
                    mask.At(here - Vector2.UnitX) - mask.At(here + Vector2.UnitX), mask.At(here - Vector2.UnitY) - mask.At(here + Vector2.UnitY));
                var agrees = Vector2.Dot(falling, outward) > options.LeastEdgeCosine * falling.Length();
                return agrees ? (pixels - step * value / (value - before)) / pixelsAMetre : null;
            }

            // Past another part of the body, or out through the far side of this one, the next edge is not this point's.
            if (MathF.Abs(pixels) > 2 && depthBuffer.Covers(here) == step > 0)
            {
                return null;
            }

            before = value;
        }

        return null;
    }
}
