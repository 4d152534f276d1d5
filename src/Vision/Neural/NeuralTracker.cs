using MathNet.Numerics.Statistics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Background;
using MocapWeb.Vision.Neural.Following;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Neural;

/// <summary>Follows the picked or the most prominent person through a video with BlazePose. Keypoints are not smoothed.</summary>
internal sealed class NeuralTracker : ITracker
{
    /// <summary>At this size a person a fifth of the picture's height still fills the network's input.</summary>
    internal const int UsualLongSidePixels = 1920;

    /// <summary>Of the progress; the rest is for the second pass, which most videos don't need.</summary>
    private const double FirstPassShare = 0.9;

    /// <summary>The network takes a puppet or a drawing for a person now and then, in under this share of the frames.</summary>
    private const double RareShare = 0.25;

    /// <summary>On a puppet the network can be sure of a person while its plain and mirrored looks mostly disagree by more than this.</summary>
    private const double MostUsualSpreadRadii = 0.14;

    private const int MostBystanders = 3;

    Task<Track> ITracker.TrackAsync(TrackerInput input, IProgress<double>? progress, CancellationToken cancellation) =>
        TrackAsync(input.Video, input.WantsBystanders ? MostBystanders : 0, progress, cancellation);

    Task<Track?> ITracker.TrackAgainAsync(TrackerInput input, Track found, Track expected, CancellationToken cancellation) =>
        new SecondLook(expected).TrackAsync(input.Video, found, cancellation);

    /// <exception cref="BadInputException">The video shows nobody, or turns out to be damaged or cut short.</exception>
    public static Task<Track> TrackAsync(VideoSource source, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        TrackAsync(source, bystanders: 0, progress, cancellation);

    private static async Task<Track> TrackAsync(VideoSource source, int bystanders, IProgress<double>? progress, CancellationToken cancellation)
    {
        using var finder = new BodyFinder(source.Footage.Preset);
        using var scenery = new BackgroundTracker(source);
        var (times, looks, trails, picked) = await FollowEveryoneAsync(source, finder, scenery, progress, cancellation);
        var (steps, others) = Casting.Choose(trails, picked, secondsAFrame: times[^1] / Math.Max(1, looks.Count - 1));
        await MeasureTheRestAsync(source, finder, steps, progress, cancellation);
        if (!(steps.Values.Select(step => (double?)step.Body?.Spread).Median() < MostUsualSpreadRadii))
        {
            throw new BadInputException(
                "Nobody was found in the video. The neural tracker needs a person in clear view, at least the head and shoulders. "
                + "For a costume, a puppet, a drawing or a very small figure, try the tracker silhouette, which needs a fixed camera, "
                + "or the tracker keyframes, for which you mark the joints on a few frames.");
        }

        progress?.Report(1);
        var track = new Track(source.Width, source.Height, times)
        {
            FocalLengthMillimetres = source.FocalLengthMillimetres,
            Background = scenery.Matches,
            Bystanders = [.. others.Take(bystanders).Select(person => Glances(source, times, person))],
        };
        foreach (var (frame, step) in steps)
        {
            step.Body?.WriteTo(track, frame);
        }

        if ((double)Enumerable.Range(0, track.FrameCount).Count(track.ShowsPerson) / track.FrameCount is < RareShare and var share)
        {
            track.Warnings = [FormattableString.Invariant(
                $"A person was found in only {Math.Max(1, 100 * share):F0}% of the frames. ")
                + "If the figure is in view for longer, try the tracker silhouette or keyframes."];
        }

        foreach (var (from, to) in looks.Zip(looks.Skip(1)))
        {
            for (var frame = from + 1; frame < to && steps.GetValueOrDefault(from).Body is { } earlier
                && steps.GetValueOrDefault(to).Body is { } later; frame++)
            {
                MirrorAverage.Between(earlier, later, (float)((times[frame] - times[from]) / (times[to] - times[from]))).WriteTo(track, frame);
            }
        }

        return track;
    }

    /// <returns>Every frame's time, and the frames that were looked at, which include the first and the last.</returns>
    private static async Task<(List<double> Times, List<int> Looks, List<Trail> Trails, Trail? Picked)> FollowEveryoneAsync(
        VideoSource source, BodyFinder finder, BackgroundTracker scenery, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (times, looks, cadence, pick) = (new List<double>(), new List<int>(), new Cadence(), source.Footage.Person);
        using var crowd = new Crowd(finder, new TileSearch(source.Width, source.Height), pick is null ? null : new PickSearch(pick, finder));
        void Take(VideoFrame frame, double nextSeconds)
        {
            times.Add(frame.Seconds);
            using var passed = cadence.CanWaitUntil(nextSeconds) ? frame : null;
            if (passed is null)
            {
                looks.Add(frame.Index);
                crowd.Follow(frame);
                cadence.Looked(crowd.Leader, frame.Seconds);
            }

            scenery.Follow(frame, crowd.Leader?.Points);
            progress?.Report(FirstPassShare * source.ShareAt(frame.Seconds));
        }

        VideoFrame? waiting = null;
        await foreach (var frame in source.DecodeAsync(source.SizeWithin(UsualLongSidePixels), PixelLayout.Yuv420, cancellation))
        {
            if (waiting is not null)
            {
                Take(waiting, frame.Seconds);
            }

            waiting = frame;
        }

        Take(waiting!, double.PositiveInfinity);
        return pick is not null && crowd.Picked is null ? throw pick.Missed() : (times, looks, crowd.Trails, crowd.Picked);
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
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Yuv420, cancellation))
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

    /// <summary>A track of only the frames in which somebody was looked at.</summary>
    private static Track Glances(VideoSource source, List<double> times, Dictionary<int, Step> steps)
    {
        int[] frames = [.. steps.Keys.Where(frame => steps[frame].Glance is not null).Order()];
        var track = new Track(source.Width, source.Height, [.. frames.Select(frame => times[frame])]);
        foreach (var (index, frame) in frames.Index())
        {
            steps[frame].Glance!.WriteTo(track, index);
        }

        return track;
    }
}
