using System.Numerics;
using MathNet.Numerics.Statistics;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Similarity;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>
/// The distance matrix D of Loy and others, section 4.2, from shape matching, for the upper and lower body apart.
/// Its columns are frames spread through the take and its rows are some of those, so its size is bounded.
/// </summary>
internal sealed class EdgeDistances
{
    private const int MostColumns = 2400, MostRows = 600;

    /// <summary>The paper's β, and the nearer distance within which rows are averaged: window pixels above the footage's noise.</summary>
    private const float SamePixels = 1.3f, AveragingPixels = 0.2f;

    /// <summary>Where even the nearest frames differ by more, it is the motion that is fast, and not the footage that is noisy.</summary>
    private const float MostNoisePixels = 2;

    private readonly int[] frames;
    private readonly int columnsARow;
    private readonly Vector2[][] rows;
    private readonly Vector2 noise;

    /// <param name="seen">The frames that show the figure.</param>
    public EdgeDistances(int[] seen, Func<int, EdgeElement[]> shapeOf, CancellationToken cancellation)
    {
        frames = [.. seen.Where((_, index) => index % (seen.Length / MostColumns + 1) == 0)];
        columnsARow = (frames.Length - 1) / MostRows + 1;
        var (shapes, field) = (Array.ConvertAll(frames, frame => shapeOf(frame)), new OrientedDistanceTransform());
        Mismatch[][] sums = [.. frames.Chunk(columnsARow).Select(_ => new Mismatch[frames.Length])];
        for (var column = 0; column < frames.Length; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            field.Lay(shapes[column]);
            for (var row = 0; row < sums.Length; row++)
            {
                sums[row][column] += field.From(shapes[row * columnsARow]);
            }

            for (var other = 0; other < frames.Length && column % columnsARow == 0; other++)
            {
                sums[column / columnsARow][other] += field.From(shapes[other]);
            }
        }

        rows = [.. sums.Select(row => Array.ConvertAll(row, sum => sum.Mean))];
        noise = new(Noise(0), Noise(1));
    }

    /// <summary>One marked frame serves both halves of the body, so the selector is given the take twice over, once for each.</summary>
    public SuggestedFrame[] Suggest(IReadOnlyList<double> times)
    {
        var count = frames.Length;
        List<(int First, int Last)> Alike(int column) =>
        [
            .. Enumerable.Range(0, 2).SelectMany(half => Averaged(column / columnsARow, half) is var row
                ? Series.Runs(count, other => other == column || row[other] < noise[half] + SamePixels)
                    .Select(run => (run.First + half * count, run.Last + half * count))
                : []),
        ];

        return [.. RepresentativeFrameSelector
            .Select(2 * count, rows.Select((_, row) => row * columnsARow), Alike, (from, to) =>
                from / count == to / count && times[frames[to % count]] - times[frames[from % count]] <= PoseLikeness.BridgeSeconds,
            new SimilarityOptions())
            .Select(choice => new SuggestedFrame(frames[choice.Index], choice.ShareSoFar))];
    }

    /// <summary>How far a frame usually is from the third most like it, since footage may show each frame twice.</summary>
    private float Noise(int half) =>
        Math.Min(MostNoisePixels, rows.Select(row => row.Select(distance => distance[half]).Order().Take(4).Last()).Median());

    private float[] Averaged(int row, int half)
    {
        Vector2[][] same = [.. rows.Where((_, other) => other == row || rows[row][other * columnsARow][half] < noise[half] + AveragingPixels)];
        var mean = new Vector2[frames.Length];
        foreach (var other in same)
        {
            for (var column = 0; column < mean.Length; column++)
            {
                mean[column] += other[column];
            }
        }

        return Array.ConvertAll(mean, sum => sum[half] / same.Length);
    }
}
