using MathNet.Numerics.Statistics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Background;
using MocapWeb.Vision.Networks;
using MocapWeb.Vision.Networks.Estimation;
using MocapWeb.Vision.Tracking.Neural.Association;
using MocapWeb.Vision.Tracking.Neural.Detection;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural;

/// <summary>Follows the picked or the most prominent person through a video with a pose network. Keypoints are not smoothed.</summary>
internal sealed class NeuralTracker : ITracker
{
    /// <summary>Of the progress; the rest is for the second pass, which most videos don't need.</summary>
    private const double FirstPassShare = 0.9;

    public NeuralOptions Options { get; init; } = new();

    /// <summary>Makes the pose estimator for one run, which disposes it.</summary>
    public Func<Preset, IPoseEstimator> Estimator { get; init; } = PoseNetworks.Estimator;

    Task<Track> ITracker.TrackAsync(TrackerInput input, IProgress<double>? progress, CancellationToken cancellation) =>
        TrackAsync(input.Video, input.WantsBystanders ? Options.MostBystanders : 0, progress, cancellation);

    Task<Track?> ITracker.TrackAgainAsync(TrackerInput input, Track found, Track expected, CancellationToken cancellation) =>
        new GuidedRedetection(expected, Options).TrackAsync(input.Video, found, () => Load(input.Footage.Preset), cancellation);

    /// <exception cref="BadInputException">The video shows nobody, or turns out to be damaged or cut short.</exception>
    public static Task<Track> TrackAsync(VideoSource source, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        new NeuralTracker().TrackAsync(source, bystanders: 0, progress, cancellation);

    private PoseSearch Load(Preset preset) => new(PoseNetworks.Detector(), new(Estimator(preset), Options.Detection), Options.Detection);

    private async Task<Track> TrackAsync(VideoSource source, int bystanders, IProgress<double>? progress, CancellationToken cancellation)
    {
        using var poses = Load(source.Footage.Preset);
        using var background = new BackgroundTracker(source, Options.Background);
        var (times, kept, tracklets, picked) = await FollowEveryoneAsync(source, poses, background, progress, cancellation);
        var (samples, others) =
            SubjectSelector.Choose(tracklets, picked, secondsAFrame: times[^1] / Math.Max(1, kept.Count - 1), Options.Association);
        await MeasureTheRestAsync(source, poses, samples, progress, cancellation);
        if (!(samples.Values.Select(sample => (double?)sample.Pose?.Spread).Median() < Options.MostMedianSpreadRadii))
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
            Background = background.Matches,
            Bystanders = [.. others.Take(bystanders).Select(person => BystanderTrack(source, times, person))],
        };
        foreach (var (frame, sample) in samples)
        {
            sample.Pose?.WriteTo(track, frame);
        }

        if ((double)Enumerable.Range(0, track.FrameCount).Count(track.ShowsPerson) / track.FrameCount is var share && share < Options.RareShare)
        {
            track.Warnings = [FormattableString.Invariant(
                $"A person was found in only {Math.Max(1, 100 * share):F0}% of the frames. ")
                + "If the figure is in view for longer, try the tracker silhouette or keyframes."];
        }

        foreach (var (from, to) in kept.Zip(kept.Skip(1)))
        {
            for (var frame = from + 1; frame < to && samples.GetValueOrDefault(from).Pose is { } earlier
                && samples.GetValueOrDefault(to).Pose is { } later; frame++)
            {
                var along = (float)((times[frame] - times[from]) / (times[to] - times[from]));
                PoseBlend.Between(earlier, later, along, Options.Detection).WriteTo(track, frame);
            }
        }

        return track;
    }

    /// <returns>Every frame's time, and the frames that were not skipped, which include the first and the last.</returns>
    private async Task<(List<double> Times, List<int> Kept, List<Tracklet> Tracklets, Tracklet? Picked)> FollowEveryoneAsync(
        VideoSource source, PoseSearch poses, BackgroundTracker background, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (times, kept, skipper, pick) = (new List<double>(), new List<int>(), new AdaptiveFrameSkipper(Options), source.Footage.Person);
        var tiles = new TileSearch(source.Width, source.Height, poses.DetectorSidePixels, Options.Detection);
        using var people = new MultiPersonTracker(poses, tiles, pick is null ? null : new PickSearch(pick, poses), Options.Association);
        void Take(VideoFrame frame, double nextSeconds)
        {
            times.Add(frame.Seconds);
            using var passed = skipper.CanWaitUntil(nextSeconds) ? frame : null;
            if (passed is null)
            {
                kept.Add(frame.Index);
                people.Follow(frame);
                skipper.Observe(people.Leader, frame.Seconds);
            }

            background.Follow(frame, people.Leader?.Points);
            progress?.Report(FirstPassShare * source.ShareAt(frame.Seconds));
        }

        VideoFrame? waiting = null;
        await foreach (var frame in source.DecodeAsync(source.SizeWithin(Options.LongSidePixels), PixelLayout.Yuv420, cancellation))
        {
            if (waiting is not null)
            {
                Take(waiting, frame.Seconds);
            }

            waiting = frame;
        }

        Take(waiting!, double.PositiveInfinity);
        return pick is not null && people.Picked is null ? throw pick.Missed() : (times, kept, people.Tracklets, people.Picked);
    }

    /// <summary>Goes back for frames in which the performer was given only a single pass, or was too small at the usual size.</summary>
    private async Task MeasureTheRestAsync(
        VideoSource source, PoseSearch poses, Dictionary<int, TrackletSample> samples, IProgress<double>? progress, CancellationToken cancellation)
    {
        var longSide = Math.Max(source.Width, source.Height);
        var typicalCropSide = samples.Values.Select(sample => sample.Crop.Side).Order().DefaultIfEmpty(longSide).ElementAt(samples.Count / 2);
        var neededLongSide = (int)Math.Min(longSide, longSide * poses.RegionSidePixels / typicalCropSide);
        var tooSmall = neededLongSide > 1.25 * Options.LongSidePixels;
        var wanted = samples.Where(sample => tooSmall || sample.Value.Pose is null).Select(sample => sample.Key).ToHashSet();
        if (wanted.Count == 0)
        {
            return;
        }

        var size = source.SizeWithin(tooSmall ? neededLongSide : Options.LongSidePixels);
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Yuv420, cancellation))
        {
            using (frame)
            {
                if (wanted.Remove(frame.Index) && poses.Measure(frame, samples[frame.Index].Crop) is { } pose)
                {
                    samples[frame.Index] = new TrackletSample(pose.Crop, pose);
                }

                progress?.Report(double.Lerp(FirstPassShare, 1, source.ShareAt(frame.Seconds)));
            }

            if (wanted.Count == 0)
            {
                break;
            }
        }
    }

    /// <summary>A track of only the frames in which somebody was detected.</summary>
    private static Track BystanderTrack(VideoSource source, List<double> times, Dictionary<int, TrackletSample> samples)
    {
        int[] frames = [.. samples.Keys.Where(frame => samples[frame].Detected is not null).Order()];
        var track = new Track(source.Width, source.Height, [.. frames.Select(frame => times[frame])]);
        foreach (var (index, frame) in frames.Index())
        {
            samples[frame].Detected!.WriteTo(track, index);
        }

        return track;
    }
}
