using System.Numerics;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Vision.Imaging.Foreground;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>Splits a figure's colours into a few regions by k-means.</summary>
internal static class ColourRegions
{
    /// <summary>Each bin's <see cref="EdgeElement.Region"/> and <see cref="EdgeElement.Resembles"/>.</summary>
    public static (byte Region, byte Resembles)[] Of(ColourHistogram counts)
    {
        const float NearlyAsNear = 1.2f;
        Vector3[] hues = [.. Enumerable.Range(0, ColourHistogram.Bins).Select(HueOf)];
        int[] used = [.. Enumerable.Range(0, ColourHistogram.Bins).Where(bin => counts[bin] > 0)];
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
