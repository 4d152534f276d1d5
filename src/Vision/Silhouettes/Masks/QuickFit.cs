using System.Numerics;
using MocapWeb.Vision.Silhouettes.Fitting;

namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>A body fitted in haste to one sample's silhouette.</summary>
/// <param name="Figure">In the silhouette's pixels.</param>
internal sealed record QuickFit(byte[] Picture, TenPartFigure Figure, float Cost)
{
    private static readonly Annealing Brief = new(6, 0.9f);

    public static QuickFit Of(byte[] picture, Silhouette silhouette, BeliefPropagation propagation)
    {
        var cutout = new Cutout().Fill(silhouette);
        var (expected, raster) = (new Expectation(cutout.RoughStature, HeightSigma: 0.12f, GirthSigma: 0.08f), new Raster());
        return Enumerable.Range(-1, 3)
            .Select(way => propagation.Fit(cutout, FirstFit.Of(cutout, expected.Stature, 1.2f * way, raster), expected, Brief))
            .Select(figure => new QuickFit(picture, cutout.ToPixels(figure), propagation.Cost(figure, cutout, expected)))
            .MinBy(fit => fit.Cost)!;
    }

    /// <summary>From a pixel to the body's edge, in heights; negative inside it.</summary>
    /// <param name="isGenerous">Whether the body takes in everywhere that a foot could be.</param>
    public float Clearance(int x, int y, bool isGenerous = true)
    {
        var (point, figure, least) = (new Vector2(x + 0.5f, y + 0.5f), Figure, float.MaxValue);
        foreach (var part in Parts.All)
        {
            var (start, along, (first, last)) = (figure[part].Start, figure.End(part) - figure[part].Start, Raster.Radii(figure, part));
            var share = Math.Clamp(Vector2.Dot(point - start, along) / (along.LengthSquared() + 1e-6f), 0, part.IsLower() ? 1.2f : 1);
            least = Math.Min(least, Vector2.Distance(point, start + share * along) / figure.Stature.Height - float.Lerp(first, last, share));
            if (part.IsLower() && !part.IsArm())
            {
                least = Math.Min(least, Vector2.Distance(point, start + along) / figure.Stature.Height - (isGenerous ? 0.07f : 0));
            }
        }

        return least;
    }
}
