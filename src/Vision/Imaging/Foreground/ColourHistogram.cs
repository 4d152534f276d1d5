namespace MocapWeb.Vision.Imaging.Foreground;

/// <summary>A histogram of colours, with 16 levels a channel.</summary>
internal sealed class ColourHistogram
{
    public const int Bins = 16 * 16 * 16;

    private readonly float[] counts = new float[Bins];

    public float Total { get; private set; }

    public float this[int bin] => counts[bin];

    public static int BinOf(ReadOnlySpan<byte> rgb, int pixel) => BinOf(rgb[3 * pixel], rgb[3 * pixel + 1], rgb[3 * pixel + 2]);

    public static int BinOf(int red, int green, int blue) => red >> 4 << 8 | green >> 4 << 4 | blue >> 4;

    public void Add(int bin, float weight = 1)
    {
        counts[bin] += weight;
        Total += weight;
    }

    /// <summary>Counts some pixels of a picture.</summary>
    public ColourHistogram Add(byte[] rgb, Func<int, bool> holds)
    {
        var added = 0;
        for (var pixel = 0; pixel < rgb.Length / 3; pixel++)
        {
            if (holds(pixel))
            {
                counts[BinOf(rgb, pixel)]++;
                added++;
            }
        }

        Total += added;
        return this;
    }

    /// <summary>For each bin, how many times commoner it is here than there. A colour that neither has gets even odds.</summary>
    public float[] OddsAgainst(ColourHistogram other)
    {
        const float Rare = 2e-5f;
        return [.. counts.Select((count, bin) => (count / Math.Max(Total, 1) + Rare) / (other[bin] / Math.Max(other.Total, 1) + Rare))];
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
