using MocapWeb.Vision.Foreground;
using MocapWeb.Vision.Silhouettes.Masks;

namespace MocapWeb.Vision.Silhouettes.Fitting;

/// <summary>How much likelier each colour is on each part than on the body as a whole. Left and right are dressed alike.</summary>
internal sealed class PartColours
{
    /// <summary>A cell that several parts cover may show any of them, and counts for this much.</summary>
    private const float SharedWeight = 0.05f;

    /// <summary>This share of any part may show any of the body's colours.</summary>
    private const float Stray = 0.25f;

    private readonly float[][] logOdds;

    public PartColours(IEnumerable<(Cutout Cutout, TenPartFigure Figure)> fits)
    {
        var (body, counts, rasters) =
            (new ColourHistogram(), Array.ConvertAll(Parts.All, _ => new ColourHistogram()), Array.ConvertAll(Parts.All, _ => new Raster()));
        foreach (var (cutout, figure) in fits)
        {
            var (once, twice) = (new UInt128[Cutout.Side], new UInt128[Cutout.Side]);
            foreach (var (part, raster) in Parts.All.Zip(rasters))
            {
                raster.Draw(figure, part, figure[part]);
                for (var y = raster.Top; y < raster.Bottom; y++)
                {
                    (once[y], twice[y]) = (once[y] | raster.Bits(y), twice[y] | once[y] & raster.Bits(y));
                }
            }

            foreach (var (part, raster) in Parts.All.Zip(rasters))
            {
                for (var y = raster.Top; y < raster.Bottom; y++)
                {
                    for (var cells = raster.Bits(y) & cutout.Person[y]; cells != 0; cells &= cells - 1)
                    {
                        var x = (int)UInt128.TrailingZeroCount(cells);
                        var (bin, weight) = (cutout.Colours[y * Cutout.Side + x], (twice[y] >> x & 1) == 0 ? 1 : SharedWeight);
                        counts[(int)LeftOf(part)].Add(bin, weight);
                        body.Add(bin, weight);
                    }
                }
            }
        }

        var usual = body.Shares();
        logOdds = [.. Parts.All.Select(part => counts[(int)LeftOf(part)].Shares()
            .Select((share, bin) => Math.Min(1.5f, MathF.Log(Stray + (1 - Stray) * (share + 1e-4f) / (usual[bin] + 1e-4f)))).ToArray())];
    }

    /// <summary>By the bins of <see cref="Cutout.Colours"/>.</summary>
    public float[] this[Part part] => logOdds[(int)part];

    private static Part LeftOf(Part part) => part.Side() < 0 ? part.Opposite() : part;
}
