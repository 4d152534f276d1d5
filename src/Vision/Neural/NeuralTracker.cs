using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Neural.Following;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Neural;

/// <summary>Follows the picked or the most prominent person through a video with BlazePose. Each frame's keypoints are its own, unsmoothed.</summary>
public sealed class NeuralTracker(NeuralTrackerOptions? options = null) : ITracker
{
    /// <summary>At this size a person a fifth of the picture's height still fills the network's input.</summary>
    private const int UsualLongSidePixels = 1920;

    /// <summary>Of the progress; the rest is for the second pass, which most videos don't need.</summary>
    private const double FirstPassShare = 0.9;

    Task<Track> ITracker.TrackAsync(TrackerInput input, IProgress<double>? progress, CancellationToken cancellation) =>
        TrackAsync(input.Video, progress, cancellation);

    /// <exception cref="BadInputException">The video shows nobody, or turns out to be damaged or cut short.</exception>
    public async Task<Track> TrackAsync(VideoSource source, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        using var finder = await Task.Run(() => new BodyFinder(options ?? new()), cancellation);
        var (times, trails, picked) = await FollowEveryoneAsync(source, finder, progress, cancellation);
        var steps = Casting.Choose(trails, picked, secondsAFrame: times[^1] / Math.Max(1, times.Count - 1));
        await MeasureTheRestAsync(source, finder, steps, progress, cancellation);
        if (steps.Values.All(step => step.Body is null))
        {
            throw new BadInputException(
                "Nobody was found in the video. The neural tracker needs a person in clear view, at least the head and shoulders. "
                + "For a costume, a puppet, a drawing or a very small figure, try the tracker silhouette, which needs a fixed camera, "
                + "or the tracker keyframes, for which you mark the joints on a few frames.");
        }

        progress?.Report(1);
        return ToTrack(source, times, steps);
    }

    private static async Task<(List<double> Times, List<Trail> Trails, Trail? Picked)> FollowEveryoneAsync(
        VideoSource source, BodyFinder finder, IProgress<double>? progress, CancellationToken cancellation)
    {
        var times = new List<double>();
        var pick = source.Footage.Person;
        using var crowd = new Crowd(finder, new TileSearch(source.Width, source.Height), pick is null ? null : new PickSearch(pick, finder));
        await foreach (var frame in source.DecodeAsync(source.SizeWithin(UsualLongSidePixels), PixelLayout.Rgb, cancellation))
        {
            times.Add(frame.Seconds);
            crowd.Follow(frame);
            progress?.Report(FirstPassShare * source.ShareAt(times[^1]));
        }

        return pick is not null && crowd.Picked is null ? throw pick.Missed() : (times, crowd.Trails, crowd.Picked);
    }

    /// <summary>Goes back for frames in which the performer was only glanced at, or was too small at the usual size.</summary>
    private static async Task MeasureTheRestAsync(
        VideoSource source, BodyFinder finder, Dictionary<int, Step> steps, IProgress<double>? progress, CancellationToken cancellation)
    {
        var longSide = Math.Max(source.Width, source.Height);
        var typicalCropSide = steps.Values.Select(step => step.Crop.Side).Order().DefaultIfEmpty(longSide).ElementAt(steps.Count / 2);
        var neededLongSide = (int)Math.Min(longSide, longSide * Landmarks.CropSide / typicalCropSide);
        var tooSmall = neededLongSide > 1.25 * UsualLongSidePixels;
        var wanted = steps.Where(step => tooSmall || step.Value.Body is null).Select(step => step.Key).ToHashSet();
        if (wanted.Count == 0)
        {
            return;
        }

        var size = source.SizeWithin(tooSmall ? neededLongSide : UsualLongSidePixels);
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                if (wanted.Remove(frame.Index) && finder.Measure(frame, steps[frame.Index].Crop) is { } body)
                {
                    steps[frame.Index] = new Step(body.Crop, body);
                }

                progress?.Report(double.Lerp(FirstPassShare, 1, source.ShareAt(frame.Seconds)));
            }

            if (wanted.Count == 0)
            {
                break;
            }
        }
    }

    private static Track ToTrack(VideoSource source, List<double> times, Dictionary<int, Step> steps)
    {
        var track = new Track(source.Width, source.Height, times) { FocalLengthMillimetres = source.FocalLengthMillimetres };
        foreach (var (frame, step) in steps)
        {
            foreach (var (keypoint, point) in (step.Body?.Points ?? []).Index())
            {
                var inside = point.X >= 0 && point.X < source.Width && point.Y >= 0 && point.Y < source.Height;
                track[frame, (Keypoint)keypoint] = point with { Confidence = inside ? point.Confidence * step.Body!.Presence : 0 };
            }
        }

        return track;
    }
}
