using System.Numerics;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Vision.Keyframes;

/// <summary>A histogram of colours.</summary>
internal sealed class Colours
{
    private const int Bins = 1 << 12;

    private readonly float[] counts = new float[Bins];

    public int Total { get; private set; }

    public static int BinOf(ReadOnlySpan<byte> rgb, int pixel) => rgb[3 * pixel] >> 4 << 8 | rgb[3 * pixel + 1] >> 4 << 4 | rgb[3 * pixel + 2] >> 4;

    public Colours Add(byte[] rgb, Func<int, bool> holds)
    {
        for (var pixel = 0; pixel < rgb.Length / 3; pixel++)
        {
            if (holds(pixel))
            {
                counts[BinOf(rgb, pixel)]++;
                Total++;
            }
        }

        return this;
    }

    /// <summary>For each bin, how many times commoner it is here than there. A colour that neither has gets even odds.</summary>
    public float[] OddsAgainst(Colours other)
    {
        const float Rare = 2e-5f;
        return [.. counts.Select((count, bin) => (count / Math.Max(Total, 1) + Rare) / (other.counts[bin] / Math.Max(other.Total, 1) + Rare))];
    }

    /// <summary>
    /// Splits the colours into regions by k-means, and gives each bin's <see cref="EdgeElement.Region"/> and
    /// <see cref="EdgeElement.Resembles"/>.
    /// </summary>
    public (byte Region, byte Resembles)[] Regions()
    {
        const float NearlyAsNear = 1.2f;
        Vector3[] hues = [.. Enumerable.Range(0, Bins).Select(HueOf)];
        int[] used = [.. Enumerable.Range(0, Bins).Where(bin => counts[bin] > 0)];
        List<Vector3> centres = [hues[used.MaxBy(bin => counts[bin])]];
        int Nearest(int bin) => Enumerable.Range(0, centres.Count).MinBy(region => Vector3.DistanceSquared(centres[region], hues[bin]));
        float Gap(int bin) => Vector3.Distance(centres[Nearest(bin)], hues[bin]);
        while (centres.Count < EdgeElement.Regions)
        {
            centres.Add(hues[used.MaxBy(bin => counts[bin] * Gap(bin) * Gap(bin))]);
        }

        for (var round = 0; round < 10; round++)
        {
            foreach (var region in used.ToLookup(Nearest))
            {
                centres[region.Key] = region.Aggregate(Vector3.Zero, (sum, bin) => sum + counts[bin] * hues[bin]) / region.Sum(bin => counts[bin]);
            }
        }

        return [.. hues.Select((hue, bin) => (
            (byte)Nearest(bin),
            (byte)centres.Select((centre, region) => Vector3.Distance(centre, hue) < Gap(bin) + NearlyAsNear ? 1 << region : 0).Sum()))];
    }

    /// <summary>In bins. Brightness counts for less than hue, since shading changes it.</summary>
    private static Vector3 HueOf(int bin)
    {
        var (red, green, blue) = (bin >> 8, bin >> 4 & 15, bin & 15);
        return new((red + green + blue) / 6f, red - green, blue - (red + green) / 2f);
    }
}
