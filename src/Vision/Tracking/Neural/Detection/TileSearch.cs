using System.Numerics;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>
/// Says where to run the detector next. It misses people under about a quarter of its input, so beside the whole picture there
/// are overlapping tiles of a half and a quarter its size. The sizes take turns on a budget that ignores the frame rate,
/// and each turn goes to the tile that most needs it, if any does: a still, empty room costs next to nothing.
/// </summary>
internal sealed class TileSearch(int width, int height)
{
    private const double UrgentTurnsASecond = 15;
    private const double IdleTurnsASecond = 4;
    private const float Overlap = 0.3f;

    private readonly Tile[][] sizes = [.. Sides(Math.Max(width, height)).Select(side => Tiles(width, height, side))];
    private int turns;
    private double credit;
    private double lastSeconds;

    /// <summary>The regions to search in each frame in turn; in the first, all of them.</summary>
    /// <param name="urgent">Whether the person who matters most is missing.</param>
    public List<Crop> Due(VideoFrame frame, bool urgent)
    {
        List<Crop> due = frame.Index == 0 ? [.. sizes.SelectMany(tiles => tiles).Select(tile => tile.Visit(frame))] : [];
        credit += Math.Min(1, frame.Seconds - lastSeconds) * (urgent ? UrgentTurnsASecond : IdleTurnsASecond);
        for (lastSeconds = frame.Seconds; credit >= 1; credit--)
        {
            if (sizes[turns++ % sizes.Length].MaxBy(tile => tile.Need(frame)) is { } neediest && neediest.Need(frame) >= 1)
            {
                due.Add(neediest.Visit(frame));
            }
        }

        return due;
    }

    private static float[] Sides(float whole) => [whole, .. new[] { whole / 2, whole / 4 }.Where(side => side >= BlazePoseDetector.Side)];

    private static Tile[] Tiles(int width, int height, float side) =>
        [.. from y in Centres(height, side) from x in Centres(width, side) select new Tile(new Crop(new Vector2(x, y), side))];

    private static IEnumerable<float> Centres(int length, float side)
    {
        // A fifth of a step too far is better than another row of tiles.
        var steps = (int)Math.Max(0, Math.Ceiling((length - side) / (side * (1 - Overlap)) - 0.2f));
        return Enumerable.Range(0, steps + 1).Select(tile => steps == 0 ? length / 2f : side / 2 + (length - side) * tile / steps);
    }
}
