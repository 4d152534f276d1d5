using System.Numerics;

namespace MocapWeb.Vision.Imaging.Foreground;

/// <summary>Each pixel's median over some RGB pictures: what a fixed camera shows there most of the time.</summary>
internal static class TemporalMedian
{
    /// <summary>Builds each byte's median from its highest bit down, by counting the values that lie below each guess.</summary>
    /// <param name="covers">For each picture, 255 at the pixels to leave out and 0 at the rest.</param>
    public static byte[] Of(List<byte[]> pictures, List<byte[]>? covers = null)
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
}
