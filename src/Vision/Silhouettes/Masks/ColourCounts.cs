namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>A histogram of colours, with 16 levels a channel.</summary>
internal sealed class ColourCounts
{
    public const int Bins = 16 * 16 * 16;

    private readonly float[] counts = new float[Bins];

    public float Total { get; private set; }

    public static int BinOf(ReadOnlySpan<byte> rgb, int pixel) => BinOf(rgb[3 * pixel], rgb[3 * pixel + 1], rgb[3 * pixel + 2]);

    public static int BinOf(int red, int green, int blue) => red >> 4 << 8 | green >> 4 << 4 | blue >> 4;

    public void Add(int bin, float weight = 1)
    {
        counts[bin] += weight;
        Total += weight;
    }

    /// <summary>Each bin's share of the whole, spread a little into its neighbours.</summary>
    public float[] Shares()
    {
        const float Spill = 0.15f;
        var (shares, spread) = (Array.ConvertAll(counts, count => count / Math.Max(Total, 1e-6f)), new float[Bins]);
        for (var step = 1; step < Bins; step *= 16)
        {
            for (var bin = 0; bin < Bins; bin++)
            {
                var level = bin / step & 15;
                spread[bin] =
                    (1 - 2 * Spill) * shares[bin] + Spill * (shares[level == 0 ? bin : bin - step] + shares[level == 15 ? bin : bin + step]);
            }

            (shares, spread) = (spread, shares);
        }

        return shares;
    }
}
