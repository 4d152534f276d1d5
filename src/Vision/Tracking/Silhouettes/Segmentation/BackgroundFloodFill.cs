using System.Numerics;
using MocapWeb.Vision.Imaging.Foreground;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>
/// Wins back background that only has the performer's colours. It shows exactly the same colour whenever it is uncovered, while the outline of a
/// living body never rests; so a flood from the known background, through steady pixels alone, stops at the body.
/// </summary>
internal static class BackgroundFloodFill
{
    /// <summary>A pixel is steady if this share of the pictures lie within so many RGB levels of one of them.</summary>
    private const float LeastShare = 0.3f, SteadyLevels = 6;

    /// <summary>Gives the doubtful pixels that it reaches their steady colours in the estimate.</summary>
    /// <returns>Those pixels.</returns>
    public static HashSet<int> Reclaim(byte[] rgb, HashSet<int> doubtful, FrameSamples samples, float noise)
    {
        var (tried, won, colours) = (new HashSet<int>(), new HashSet<int>(), new Vector3[samples.Pictures.Count]);
        int[] steps = [-1, 1, -samples.Size.Width, samples.Size.Width];
        var front = new Queue<int>(doubtful.SelectMany(pixel => steps.Select(step => pixel + step)).Distinct()
            .Where(pixel => pixel >= 0 && 3 * pixel < rgb.Length && !doubtful.Contains(pixel) && Steady(pixel, pixel) is not null));
        while (front.TryDequeue(out var known))
        {
            foreach (var step in steps)
            {
                if (known + step is var pixel && doubtful.Contains(pixel) && tried.Add(pixel) && Steady(pixel, known) is { } colour)
                {
                    (rgb[3 * pixel], rgb[3 * pixel + 1], rgb[3 * pixel + 2]) = ((byte)colour.X, (byte)colour.Y, (byte)colour.Z);
                    won.Add(pixel);
                    front.Enqueue(pixel);
                }
            }
        }

        return won;

        // Of several steady colours, the one that best continues a neighbour.
        Vector3? Steady(int pixel, int neighbour)
        {
            var (best, least, reach) = (default(Vector3?), float.MaxValue, Math.Max(SteadyLevels, 2 * noise));
            for (var index = 0; index < colours.Length; index++)
            {
                colours[index] = RgbPixels.At(samples.Pictures[index], pixel);
            }

            foreach (var colour in colours)
            {
                var (distance, alike) = (Vector3.DistanceSquared(colour, RgbPixels.At(rgb, neighbour)), 0);
                for (var index = 0; index < colours.Length && distance < least; index++)
                {
                    alike += Vector3.DistanceSquared(colour, colours[index]) < reach * reach ? 1 : 0;
                }

                (best, least) = alike >= LeastShare * colours.Length ? (colour, distance) : (best, least);
            }

            return best;
        }
    }
}
