using System.Numerics;

namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>
/// The background from the video itself: each pixel's median over time. That takes a performer who lingers for scenery, so
/// it is taken again without the pixels that <see cref="Lingering"/> finds them in, and what they never uncover is painted in.
/// </summary>
internal static class BackdropEstimate
{
    public static Backdrop Of(FrameSamples samples)
    {
        var first = new Backdrop(Median(samples.Pictures, null), samples);
        if (Lingering.Find(first, samples) is not { } lingering)
        {
            return first;
        }

        var covers = samples.Pictures.ConvertAll(lingering.CoverIn);
        var rgb = Median(samples.Pictures, covers);
        var isHidden = new bool[rgb.Length / 3];
        for (var pixel = 0; pixel < isHidden.Length; pixel++)
        {
            var uncovered = 0;
            for (var index = 0; index < covers.Count && uncovered < 2; index++)
            {
                uncovered += covers[index][pixel] == 0 ? 1 : 0;
            }

            if (uncovered < Math.Min(2, covers.Count))
            {
                isHidden[pixel] = lingering.StaysInPlace;
                first.Rgb.AsSpan(3 * pixel, 3).CopyTo(rgb.AsSpan(3 * pixel));
            }
        }

        PaintIn(rgb, isHidden, samples.Size.Width);
        return new(rgb, samples);
    }

    /// <summary>Builds each byte's median from its highest bit down, by counting the values that lie below each guess.</summary>
    /// <param name="covers">For each picture, which pixels to leave out.</param>
    private static byte[] Median(List<byte[]> pictures, List<byte[]>? covers)
    {
        var (median, lanes) = (new byte[pictures[0].Length], Vector<byte>.Count);
        Span<Vector<byte>> values = stackalloc Vector<byte>[pictures.Count];
        Span<byte> left = stackalloc byte[lanes];
        for (var next = 0; next < median.Length; next += lanes)
        {
            var (at, count) = (Math.Min(next, median.Length - lanes), Vector<byte>.Zero);
            for (var index = 0; index < pictures.Count; index++)
            {
                left.Clear();
                if (covers?[index] is { } cover && cover.AsSpan(at / 3, (at + lanes - 1) / 3 - at / 3 + 1).ContainsAnyExcept((byte)0))
                {
                    for (var lane = 0; lane < lanes; lane++)
                    {
                        left[lane] = cover[(at + lane) / 3];
                    }
                }

                // A value that is left out becomes 255, and so is below no guess.
                values[index] = new Vector<byte>(pictures[index], at) | new Vector<byte>(left);
                count += ~new Vector<byte>(left) & Vector<byte>.One;
            }

            var found = Vector<byte>.Zero;
            for (var bit = 128; bit > 0; bit /= 2)
            {
                var (guess, below) = (found | new Vector<byte>((byte)bit), Vector<byte>.Zero);
                foreach (var value in values)
                {
                    below -= Vector.LessThan(value, guess);
                }

                found = Vector.ConditionalSelect(Vector.LessThanOrEqual(below, count >>> 1), guess, found);
            }

            found.CopyTo(median, at);
        }

        return median;
    }

    /// <summary>Scenery mostly lies in level bands, so each hidden run of a row blends from its left end to its right.</summary>
    private static void PaintIn(byte[] rgb, bool[] isHidden, int width)
    {
        for (var start = 0; start < isHidden.Length; start++)
        {
            if (!isHidden[start])
            {
                continue;
            }

            var (row, end) = (start - start % width, start);
            while (end < row + width && isHidden[end])
            {
                end++;
            }

            var (before, after) = (start > row ? start - 1 : Math.Min(end, row + width - 1), end < row + width ? end : Math.Max(start - 1, row));
            for (var at = 3 * start; at < 3 * end; at++)
            {
                rgb[at] = (byte)float.Lerp(rgb[3 * before + at % 3], rgb[3 * after + at % 3], (at / 3 - start + 1f) / (end - start + 1));
            }

            start = end - 1;
        }
    }
}
