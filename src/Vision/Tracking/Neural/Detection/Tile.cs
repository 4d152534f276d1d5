using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>A region of the picture that remembers, by a grid of samples, how it looked when it was last searched.</summary>
internal sealed class Tile(Crop region, DetectionOptions options)
{
    private const int Grid = 32;

    /// <summary>About what the smallest person that the detector finds would cover.</summary>
    private const int SamplesOfAPerson = 12;

    private readonly Vector3[] colours = new Vector3[Grid * Grid];
    private double visitedSeconds;

    /// <summary>Rises with time since the last search, faster the more has changed, and reaches 1 when another is due.</summary>
    public double Need(VideoFrame frame)
    {
        var changed = Enumerable.Range(0, colours.Length)
            .Count(sample => Vector3.Distance(Colour(frame, sample), colours[sample]) > options.TileChangeColourDistance);
        var share = Math.Min(1, (double)changed / SamplesOfAPerson);
        return (frame.Seconds - visitedSeconds)
            * double.Lerp(1 / options.UnchangedTileWaitSeconds, 1 / options.ChangedTileWaitSeconds, share * share);
    }

    public Crop Visit(VideoFrame frame)
    {
        visitedSeconds = frame.Seconds;
        for (var sample = 0; sample < colours.Length; sample++)
        {
            colours[sample] = Colour(frame, sample);
        }

        return region;
    }

    private Vector3 Colour(VideoFrame frame, int sample) =>
        frame.ColourAt(region.Centre + region.Side * (new Vector2(sample % Grid + 0.5f, sample / Grid + 0.5f) / Grid - new Vector2(0.5f))) ?? default;
}
