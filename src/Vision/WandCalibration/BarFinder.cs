using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Vision.Video;
using MocapWeb.Vision.WandCalibration;

namespace MocapWeb.Vision.ReferenceBar;

/// <summary>
/// Wand detection, for calibration: follows a waved bar through a video. Its markers are the two balls of about one size that move the most.
/// </summary>
public static class BarFinder
{
    private const int MostPairs = 2000;

    /// <exception cref="BadInputException">The video is not usable, or its markers are not found or hardly move.</exception>
    public static Task<BarTrack> FindAsync(VideoSource source, Action<double>? report = null, CancellationToken cancellation = default) =>
        FindAsync(source, new WandDetectionOptions(), report, cancellation);

    internal static async Task<BarTrack> FindAsync(
        VideoSource source, WandDetectionOptions options, Action<double>? report, CancellationToken cancellation)
    {
        var size = source.SizeWithin(options.LongSidePixels);
        var (finder, times, frames) = (new BallFinder(size, options), new List<double>(), new List<Ball[]>());
        await source.EachFrameAsync(size, frame =>
        {
            times.Add(frame.Seconds);
            frames.Add(finder.Find(frame));
            report?.Invoke(source.ShareAt(frame.Seconds));
        }, cancellation);

        (int, int) SpotOf(Ball ball) => ((int)(ball.Place.X / options.SpotPixels), (int)(ball.Place.Y / options.SpotPixels));
        var visits = frames.SelectMany(balls => balls).CountBy(SpotOf).ToDictionary();
        var moving = frames.Select(balls => Array.FindAll(balls, ball => visits[SpotOf(ball)] < options.BackgroundShare * frames.Count + 1));
        if (Sight(moving, times, options) is { Length: >= BarCalibrator.LeastFrames } sightings)
        {
            return BarCalibrator.CheckTravel(new(source.Width, source.Height, sightings));
        }

        // A bar that is held still cannot be told from two lamps.
        var otherwise = Sight(frames, times, options).Length >= BarCalibrator.LeastFrames ? "they hardly move" : "only for a moment";
        throw new BadInputException(
            $"The bar's two markers were not found, or {otherwise}. They must be balls of a vivid colour or lit white, at least 8 pixels wide "
            + "and unlike what is behind them, waved slowly all through the space.");
    }

    private static BarSighting[] Sight(IEnumerable<Ball[]> frames, List<double> times, WandDetectionOptions options)
    {
        BallTracklet[] tracklets = [.. BallTracklet.Link(frames, options)
            .Where(tracklet => tracklet.LastFrame - tracklet.FirstFrame + 1 >= options.LeastRunFrames)
            .OrderBy(tracklet => tracklet.FirstFrame)];
        BallPair[] pairs = [.. tracklets.SelectMany((one, index) => tracklets.Skip(index + 1)
            .TakeWhile(other => other.FirstFrame <= one.LastFrame).Select(other => new BallPair(one, other, options)))
            .Where(pair => pair.Frames.Length >= options.LeastRunFrames).OrderByDescending(pair => pair.Travel).Take(MostPairs)];
        var bar = pairs.MaxBy(pair => pairs.Where(pair.LooksLike).Sum(other => other.Travel));
        var byFrame = new (BallPair Pair, int Index)?[times.Count];
        foreach (var (index, pair) in pairs.Index().Where(pair => bar!.LooksLike(pair.Item)))
        {
            Array.ForEach(pair.Frames, frame => byFrame[frame] ??= (pair, index));
        }

        var (sightings, stretch) = (new List<BarSighting>(), 0);
        foreach (var (frame, chosen) in byFrame.Index())
        {
            stretch += frame > 0 && chosen?.Index == byFrame[frame - 1]?.Index ? 0 : 1;
            if (chosen?.Pair is { } pair && (pair.One[frame].Place, pair.Other[frame].Place) is var (one, other))
            {
                sightings.Add(new(times[frame], new(new(one.X, one.Y, 0), new(other.X, other.Y, 0)), stretch));
            }
        }

        return [.. sightings];
    }

    /// <summary>Two balls that could be the ends of a bar, over the frames in which they are apart and of one size.</summary>
    private sealed class BallPair
    {
        public BallPair(BallTracklet one, BallTracklet other, WandDetectionOptions options)
        {
            (One, Other) = (one, other);
            Frames = [.. Enumerable.Range(other.FirstFrame, Math.Min(one.LastFrame, other.LastFrame) - other.FirstFrame + 1).Where(frame =>
                one[frame].IsAsLargeAs(other[frame].Radius)
                    && Vector2.Distance(one[frame].Place, other[frame].Place) > options.LeastApartRadii * one[frame].Radius)];
            Travel = Frames.Sum(frame => Math.Min(1, Math.Min(one.Step(frame), other.Step(frame))));
        }

        public BallTracklet One { get; }

        public BallTracklet Other { get; }

        public int[] Frames { get; }

        /// <summary>Of the slower ball, in radii, and no more than one a frame.</summary>
        public float Travel { get; }

        public bool LooksLike(BallPair pair) =>
            (One.Typical.LooksLike(pair.One.Typical) && Other.Typical.LooksLike(pair.Other.Typical))
            || (One.Typical.LooksLike(pair.Other.Typical) && Other.Typical.LooksLike(pair.One.Typical));
    }
}
