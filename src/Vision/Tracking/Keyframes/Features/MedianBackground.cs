using System.Runtime.InteropServices;
using MocapWeb.Vision.Imaging.Foreground;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>What a fixed camera shows where the figure is not.</summary>
internal sealed class MedianBackground
{
    /// <summary>The range of each pixel and its neighbours, which forgives a trembling tripod.</summary>
    private readonly byte[] least, most;

    private readonly FeatureOptions options;

    /// <summary>Each pixel's median over some of the samples.</summary>
    /// <param name="counts">Whether a sample's pixel counts. Where fewer than two do, all do.</param>
    public MedianBackground(FrameSamples samples, FeatureOptions options, Func<byte[], int, bool>? counts = null)
    {
        this.options = options;
        Rgb = TemporalMedian.Of(samples.Pictures, counts is null ? null : LeftOut(samples.Pictures, counts));
        using Mat median = samples.ToMat(Rgb), eroded = median.Erode(null), dilated = median.Dilate(null);
        (least, most) = (MemoryMarshal.AsBytes(eroded.AsSpan<Vec3b>()).ToArray(), MemoryMarshal.AsBytes(dilated.AsSpan<Vec3b>()).ToArray());
    }

    public byte[] Rgb { get; }

    public bool Differs(ReadOnlySpan<byte> rgb, int pixel)
    {
        for (var at = 3 * pixel; at < 3 * pixel + 3; at++)
        {
            if (rgb[at] < least[at] - options.NoiseLevels || rgb[at] > most[at] + options.NoiseLevels)
            {
                return true;
            }
        }

        return false;
    }

    public bool IsHiddenIn(ReadOnlySpan<byte> rgb, int pixel) => Differs(rgb, pixel) && !IsShadow(rgb.Slice(3 * pixel, 3), Rgb.AsSpan(3 * pixel, 3));

    private static List<byte[]> LeftOut(List<byte[]> pictures, Func<byte[], int, bool> counts)
    {
        var covers = pictures.ConvertAll(picture => new byte[picture.Length / 3]);
        Span<bool> counted = stackalloc bool[pictures.Count];
        for (var pixel = 0; pixel < covers[0].Length; pixel++)
        {
            for (var index = 0; index < counted.Length; index++)
            {
                counted[index] = counts(pictures[index], pixel);
            }

            for (var index = counted.Count(true) < 2 ? counted.Length : 0; index < counted.Length; index++)
            {
                covers[index][pixel] = counted[index] ? default : byte.MaxValue;
            }
        }

        return covers;
    }

    private bool IsShadow(ReadOnlySpan<byte> seen, ReadOnlySpan<byte> lit)
    {
        var share = (seen[0] + seen[1] + seen[2]) / (lit[0] + lit[1] + lit[2] + 1f);
        return share > options.DarkestShadow && share < 1
            && Math.Abs(seen[0] - share * lit[0]) + Math.Abs(seen[2] - share * lit[2]) < options.NoiseLevels / 2;
    }
}
