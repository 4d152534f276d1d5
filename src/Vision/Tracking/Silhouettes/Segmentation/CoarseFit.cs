using System.Numerics;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>A body fitted roughly to one sample's silhouette.</summary>
/// <param name="Model">In the silhouette's pixels.</param>
internal sealed record CoarseFit(byte[] Picture, TenPartModel Model, float Cost)
{
    private static readonly Annealing Brief = new(6, 0.9f);

    public static CoarseFit Of(byte[] picture, Silhouette silhouette, BeliefPropagation propagation)
    {
        var roi = new SilhouetteRoi().Fill(silhouette);
        var (expected, mask) = (new FramePrior(roi.RoughScale, HeightSigma: 0.12f, GirthSigma: 0.08f), new PartMask());
        return Enumerable.Range(-1, 3)
            .Select(way => propagation.Fit(roi, PoseInitializer.Of(roi, expected.BodyScale, 1.2f * way, mask), expected, Brief))
            .Select(model => new CoarseFit(picture, roi.ToPixels(model), propagation.Cost(model, roi, expected)))
            .MinBy(fit => fit.Cost)!;
    }

    /// <summary>From a pixel to the body's edge, in heights; negative inside it.</summary>
    /// <param name="isGenerous">Whether the body takes in everywhere that a foot could be.</param>
    public float Clearance(int x, int y, bool isGenerous = true)
    {
        var (point, model, least) = (new Vector2(x + 0.5f, y + 0.5f), Model, float.MaxValue);
        foreach (var part in Parts.All)
        {
            var (start, along, (first, last)) = (model[part].Start, model.End(part) - model[part].Start, PartMask.Radii(model, part));
            var share = Math.Clamp(Vector2.Dot(point - start, along) / (along.LengthSquared() + 1e-6f), 0, part.IsLower() ? 1.2f : 1);
            least = Math.Min(least, Vector2.Distance(point, start + share * along) / model.BodyScale.Height - float.Lerp(first, last, share));
            if (part.IsLower() && !part.IsArm())
            {
                least = Math.Min(least, Vector2.Distance(point, start + along) / model.BodyScale.Height - (isGenerous ? 0.07f : 0));
            }
        }

        return least;
    }
}
