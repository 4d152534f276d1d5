using System.Runtime.InteropServices;
using OpenCvSharp;

namespace MocapWeb.Vision.Keyframes;

/// <summary>What a fixed camera shows where the figure is not.</summary>
internal sealed class Scenery
{
    /// <summary>Levels of 255 by which noise and compression may move a colour.</summary>
    private const int Tolerance = 18;

    /// <summary>A shadow dims all three channels alike, to no less than this share.</summary>
    private const float DarkestShadow = 0.6f;

    /// <summary>The range of each pixel and its neighbours, which forgives a trembling tripod.</summary>
    private readonly byte[] least, most;

    /// <summary>Each pixel's median over some of the samples.</summary>
    /// <param name="counts">Whether a sample's pixel counts. Where fewer than two do, all do.</param>
    public Scenery(FrameSamples samples, Func<byte[], int, bool>? counts = null)
    {
        Rgb = new byte[samples.Pictures[0].Length];
        var (all, chosen, levels) = (samples.Pictures.ToArray(), new byte[samples.Pictures.Count][], new byte[samples.Pictures.Count]);
        for (var pixel = 0; pixel < Rgb.Length / 3; pixel++)
        {
            var count = 0;
            foreach (var picture in counts is null ? [] : all)
            {
                chosen[count] = picture;
                count += counts!(picture, pixel) ? 1 : 0;
            }

            (var from, count) = count < 2 ? (all, all.Length) : (chosen, count);
            for (var at = 3 * pixel; at < 3 * pixel + 3; at++)
            {
                for (var index = 0; index < count; index++)
                {
                    levels[index] = from[index][at];
                }

                levels.AsSpan(0, count).Sort();
                Rgb[at] = levels[count / 2];
            }
        }

        using Mat median = samples.ToMat(Rgb), eroded = median.Erode(null), dilated = median.Dilate(null);
        (least, most) = (MemoryMarshal.AsBytes(eroded.AsSpan<Vec3b>()).ToArray(), MemoryMarshal.AsBytes(dilated.AsSpan<Vec3b>()).ToArray());
    }

    public byte[] Rgb { get; }

    public bool Differs(ReadOnlySpan<byte> rgb, int pixel)
    {
        for (var at = 3 * pixel; at < 3 * pixel + 3; at++)
        {
            if (rgb[at] < least[at] - Tolerance || rgb[at] > most[at] + Tolerance)
            {
                return true;
            }
        }

        return false;
    }

    public bool IsHiddenIn(ReadOnlySpan<byte> rgb, int pixel) => Differs(rgb, pixel) && !IsShadow(rgb.Slice(3 * pixel, 3), Rgb.AsSpan(3 * pixel, 3));

    private static bool IsShadow(ReadOnlySpan<byte> seen, ReadOnlySpan<byte> lit)
    {
        var share = (seen[0] + seen[1] + seen[2]) / (lit[0] + lit[1] + lit[2] + 1f);
        return share is > DarkestShadow and < 1 && Math.Abs(seen[0] - share * lit[0]) + Math.Abs(seen[2] - share * lit[2]) < Tolerance / 2;
    }
}
