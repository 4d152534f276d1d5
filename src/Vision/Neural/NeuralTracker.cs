using System.Drawing;
using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Neural;

/// <summary>Follows one person through a video with BlazePose. Each frame's keypoints are its own, with no smoothing.</summary>
public sealed class NeuralTracker(NeuralTrackerOptions? options = null)
{
    private const int LongSidePixels = 1920;

    /// <exception cref="BadInputException">The video shows nobody, or turns out to be damaged or cut short.</exception>
    public async Task<Track> TrackAsync(VideoSource source, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var size = source.SizeWithin(LongSidePixels);
        using var detector = new PersonDetector();
        using var estimator = new BodyEstimator(options ?? new());
        var (times, bodies) = (new List<double>(), new List<Body?>());
        var whole = new Crop(new Vector2(size.Width, size.Height) / 2, Math.Max(size.Width, size.Height));
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                var body = bodies is [.., { } last] ? Confirm(frame, last.Crop) : null;
                body ??= detector.Detect(frame, whole, 0.5f) is [var best, ..] && Confirm(frame, best.Crop) is { } found ? Confirm(frame, found.Crop) : null;
                bodies.Add(body);
                times.Add(frame.Seconds);
                progress?.Report(source.ShareAt(frame.Seconds));
            }
        }

        if (bodies.TrueForAll(body => body is null))
        {
            throw new BadInputException("Nobody was found in the video. It must show a person, from the head to at least the hips.");
        }

        progress?.Report(1);
        return ToTrack(source, size, times, bodies);

        Body? Confirm(VideoFrame frame, Crop crop) => estimator.Estimate(frame, crop) is { Presence: >= 0.5f } body ? body : null;
    }

    private static Track ToTrack(VideoSource source, Size decoded, List<double> times, List<Body?> bodies)
    {
        var track = new Track(source.Width, source.Height, times) { FocalLengthMillimetres = source.FocalLengthMillimetres };
        var (scaleX, scaleY) = ((float)source.Width / decoded.Width, (float)source.Height / decoded.Height);
        foreach (var (frame, body) in bodies.Index())
        {
            foreach (var (keypoint, point) in (body?.Points ?? []).Index())
            {
                var inside = point.X >= 0 && point.X <= decoded.Width && point.Y >= 0 && point.Y <= decoded.Height;
                track[frame, (Keypoint)keypoint] = point with
                {
                    X = point.X * scaleX,
                    Y = point.Y * scaleY,
                    Confidence = inside ? point.Confidence : 0,
                    SpreadPixels = point.SpreadPixels * scaleX,
                };
            }
        }

        return track;
    }
}
