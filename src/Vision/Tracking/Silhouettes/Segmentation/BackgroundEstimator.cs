using MocapWeb.Vision.Imaging.Foreground;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>
/// The background from the video itself: each pixel's median over time. That takes a performer who lingers for background, so it is taken
/// again without the pixels that <see cref="StaticForegroundDetector"/> finds them in, and what they never uncover is painted in.
/// </summary>
internal static class BackgroundEstimator
{
    /// <summary>In heights from the fitted bodies: whatever stands further off than this is background after all.</summary>
    private const float Clear = 0.06f;

    public static BackgroundHypothesis Of(FrameSamples samples, SegmentationOptions options)
    {
        var median = new BackgroundModel(TemporalMedian.Of(samples.Pictures), samples, options);
        if (StaticForegroundDetector.Find(median, samples, options.Masks) is not { } staticForeground)
        {
            return BackgroundHypothesis.Of(median, samples, options);
        }

        var (rgb, hidden, doubtful) = Uncover(staticForeground, samples);
        var steady = BackgroundFloodFill.Reclaim(rgb, doubtful, samples, median.Noise);

        // Planted feet are as steady as the floor, and so are not won back from under legs that stay in place.
        int[] restless = [.. hidden.Except(steady)];
        var shins = staticForeground.IsPlanted && restless.Length > 0 ? restless[restless.Length * 9 / 10] : int.MaxValue;
        var swaying = Try(rgb, restless.Union(hidden.Where(pixel => pixel > shins)));
        if (!staticForeground.StaysInPlace)
        {
            return swaying;
        }

        (rgb, hidden, _) = Uncover(staticForeground.Widened(samples.Pictures[0]), samples);
        var still = Try(rgb, hidden);

        // Trimming to the bodies comes after the choice, since it would carve a body out of any clutter.
        return still.Cost + options.StillMargin > swaying.Cost ? swaying : Try(rgb, hidden.Where(pixel =>
            3 * still.Fits.Count(fit => fit.Clearance(pixel % samples.Size.Width, pixel / samples.Size.Width) < Clear) > still.Fits.Length));

        BackgroundHypothesis Try(byte[] estimate, IEnumerable<int> unknown) =>
            BackgroundHypothesis.Of(new(PaintedIn(estimate, unknown, samples.Size.Width), samples, options), samples, options);
    }

    /// <returns>The median of the uncovered pixels; the pixels that fewer than two pictures leave uncovered; and those that most do not.</returns>
    private static (byte[] Rgb, int[] Hidden, HashSet<int> Doubtful) Uncover(StaticForegroundDetector staticForeground, FrameSamples samples)
    {
        var covers = samples.Pictures.AsParallel().AsOrdered().Select(staticForeground.CoverIn).ToList();
        var counts = new byte[covers[0].Length];
        foreach (var cover in covers)
        {
            for (var pixel = 0; pixel < counts.Length; pixel++)
            {
                counts[pixel] += (byte)(cover[pixel] & 1);
            }
        }

        int[] doubtful = [.. Enumerable.Range(0, counts.Length).Where(pixel => 2 * counts[pixel] > covers.Count)];
        var hidden = Array.FindAll(doubtful, pixel => counts[pixel] > covers.Count - 2);
        covers.ForEach(cover => Array.ForEach(hidden, pixel => cover[pixel] = 0));
        return (TemporalMedian.Of(samples.Pictures, covers), hidden, [.. doubtful]);
    }

    /// <summary>The background mostly lies in level bands, so each hidden run of a row blends from its left end to its right.</summary>
    private static byte[] PaintedIn(byte[] estimate, IEnumerable<int> hidden, int width)
    {
        var (rgb, isHidden) = (estimate.ToArray(), new bool[estimate.Length / 3]);
        foreach (var pixel in hidden)
        {
            isHidden[pixel] = true;
        }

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

        return rgb;
    }
}
