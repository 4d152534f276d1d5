using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>
/// Says where to run the detector next. It misses people under about a quarter of its input, so beside the whole picture there
/// are overlapping tiles of a half and a quarter its size. The sizes take turns on a budget that ignores the frame rate,
/// and each turn goes to the tile that most needs it, if any does: a still, empty room costs next to nothing.
/// </summary>
internal sealed class TileSearch(int width, int height, int detectorSidePixels, DetectionOptions options)
{
    private readonly Tile[][] sizes =
        [.. Sides(Math.Max(width, height), detectorSidePixels).Select(side => Tiles(width, height, side, options))];
    private int turns;
    private double credit;
    private double lastSeconds;

    /// <summary>The regions to search in each frame in turn; in the first, all of them.</summary>
    /// <param name="urgent">Whether the person who matters most is missing.</param>
    public List<Crop> Due(VideoFrame frame, bool urgent)
    {
        List<Crop> due = frame.Index == 0 ? [.. sizes.SelectMany(tiles => tiles).Select(tile => tile.Visit(frame))] : [];
        credit += Math.Min(1, frame.Seconds - lastSeconds) * (urgent ? options.UrgentSearchesASecond : options.IdleSearchesASecond);
        for (lastSeconds = frame.Seconds; credit >= 1; credit--)
        {
            if (sizes[turns++ % sizes.Length].MaxBy(tile => tile.Need(frame)) is { } neediest && neediest.Need(frame) >= 1)
            {
                due.Add(neediest.Visit(frame));
            }
        }

        return due;
    }

    private static float[] Sides(float whole, int least) => [whole, .. new[] { whole / 2, whole / 4 }.Where(side => side >= least)];

    private static Tile[] Tiles(int width, int height, float side, DetectionOptions options) =>
    [
        .. from y in Centres(height, side, options.TileOverlap)
           from x in Centres(width, side, options.TileOverlap)
           select new Tile(new Crop(new Vector2(x, y), side), options),
    ];

    private static IEnumerable<float> Centres(int length, float side, float overlap)
    {
        // A fifth of a step too far is better than another row of tiles.
        var steps = (int)Math.Max(0, Math.Ceiling((length - side) / (side * (1 - overlap)) - 0.2f));
        return Enumerable.Range(0, steps + 1).Select(tile => steps == 0 ? length / 2f : side / 2 + (length - side) * tile / steps);
    }
}
