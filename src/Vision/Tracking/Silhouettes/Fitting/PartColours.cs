using MocapWeb.Vision.Imaging.Foreground;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>How much likelier each colour is on each part than on the body as a whole. Left and right are dressed alike.</summary>
internal sealed class PartColours
{
    /// <summary>A cell that several parts cover may show any of them, and counts for this much.</summary>
    private const float SharedWeight = 0.05f;

    /// <summary>This share of any part may show any of the body's colours.</summary>
    private const float Stray = 0.25f;

    private readonly float[][] logOdds;

    public PartColours(IEnumerable<(SilhouetteRoi Roi, TenPartModel Model)> fits)
    {
        var (body, counts, masks) =
            (new ColourHistogram(), Array.ConvertAll(Parts.All, _ => new ColourHistogram()), Array.ConvertAll(Parts.All, _ => new PartMask()));
        foreach (var (roi, model) in fits)
        {
            var (once, twice) = (new UInt128[SilhouetteRoi.Side], new UInt128[SilhouetteRoi.Side]);
            foreach (var (part, mask) in Parts.All.Zip(masks))
            {
                mask.Draw(model, part, model[part]);
                for (var y = mask.Top; y < mask.Bottom; y++)
                {
                    (once[y], twice[y]) = (once[y] | mask.Bits(y), twice[y] | once[y] & mask.Bits(y));
                }
            }

            foreach (var (part, mask) in Parts.All.Zip(masks))
            {
                for (var y = mask.Top; y < mask.Bottom; y++)
                {
                    for (var cells = mask.Bits(y) & roi.Person[y]; cells != 0; cells &= cells - 1)
                    {
                        var x = (int)UInt128.TrailingZeroCount(cells);
                        var (bin, weight) = (roi.Colours[y * SilhouetteRoi.Side + x], (twice[y] >> x & 1) == 0 ? 1 : SharedWeight);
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

    /// <summary>By the bins of <see cref="SilhouetteRoi.Colours"/>.</summary>
    public float[] this[Part part] => logOdds[(int)part];

    private static Part LeftOf(Part part) => part.Side() < 0 ? part.Opposite() : part;
}
