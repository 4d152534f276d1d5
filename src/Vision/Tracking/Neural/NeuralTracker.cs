using MathNet.Numerics.Statistics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Background;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Neural.Association;
using MocapWeb.Vision.Tracking.Neural.Detection;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural;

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
        new GuidedRedetection(expected).TrackAsync(input.Video, found, cancellation);

    /// <exception cref="BadInputException">The video shows nobody, or turns out to be damaged or cut short.</exception>
    public static Task<Track> TrackAsync(VideoSource source, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        TrackAsync(source, bystanders: 0, progress, cancellation);

    private static async Task<Track> TrackAsync(VideoSource source, int bystanders, IProgress<double>? progress, CancellationToken cancellation)
    {
        using var poses = new PoseSearch(source.Footage.Preset);
        using var background = new BackgroundTracker(source);
        var (times, looks, tracklets, picked) = await FollowEveryoneAsync(source, poses, background, progress, cancellation);
        var (samples, others) = SubjectSelector.Choose(tracklets, picked, secondsAFrame: times[^1] / Math.Max(1, looks.Count - 1));
        await MeasureTheRestAsync(source, poses, samples, progress, cancellation);
        if (!(samples.Values.Select(sample => (double?)sample.Pose?.Spread).Median() < MostUsualSpreadRadii))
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

        if ((double)Enumerable.Range(0, track.FrameCount).Count(track.ShowsPerson) / track.FrameCount is < RareShare and var share)
        {
            track.Warnings = [FormattableString.Invariant(
                $"A person was found in only {Math.Max(1, 100 * share):F0}% of the frames. ")
                + "If the figure is in view for longer, try the tracker silhouette or keyframes."];
        }

        foreach (var (from, to) in looks.Zip(looks.Skip(1)))
        {
            for (var frame = from + 1; frame < to && samples.GetValueOrDefault(from).Pose is { } earlier
                && samples.GetValueOrDefault(to).Pose is { } later; frame++)
            {
                PoseBlend.Between(earlier, later, (float)((times[frame] - times[from]) / (times[to] - times[from]))).WriteTo(track, frame);
            }
        }

        return track;
    }

    /// <returns>Every frame's time, and the frames that were looked at, which include the first and the last.</returns>
    private static async Task<(List<double> Times, List<int> Looks, List<Tracklet> Tracklets, Tracklet? Picked)> FollowEveryoneAsync(
        VideoSource source, PoseSearch poses, BackgroundTracker background, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (times, looks, skipper, pick) = (new List<double>(), new List<int>(), new AdaptiveFrameSkipper(), source.Footage.Person);
        using var people = new MultiPersonTracker(poses, new TileSearch(source.Width, source.Height), pick is null ? null : new PickSearch(pick, poses));
        void Take(VideoFrame frame, double nextSeconds)
        {
            times.Add(frame.Seconds);
            using var passed = skipper.CanWaitUntil(nextSeconds) ? frame : null;
            if (passed is null)
            {
                looks.Add(frame.Index);
                people.Follow(frame);
                skipper.Looked(people.Leader, frame.Seconds);
            }

            background.Follow(frame, people.Leader?.Points);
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
        return pick is not null && people.Picked is null ? throw pick.Missed() : (times, looks, people.Tracklets, people.Picked);
    }

    /// <summary>Goes back for frames in which the performer was given only a single pass, or was too small at the usual size.</summary>
    private static async Task MeasureTheRestAsync(
        VideoSource source, PoseSearch poses, Dictionary<int, TrackletSample> samples, IProgress<double>? progress, CancellationToken cancellation)
    {
        var longSide = Math.Max(source.Width, source.Height);
        var typicalCropSide = samples.Values.Select(sample => sample.Crop.Side).Order().DefaultIfEmpty(longSide).ElementAt(samples.Count / 2);
        var neededLongSide = (int)Math.Min(longSide, longSide * BlazePoseEstimator.CropSide / typicalCropSide);
        var tooSmall = neededLongSide > 1.25 * UsualLongSidePixels;
        var wanted = samples.Where(sample => tooSmall || sample.Value.Pose is null).Select(sample => sample.Key).ToHashSet();
        if (wanted.Count == 0)
        {
            return;
        }

        var size = source.SizeWithin(tooSmall ? neededLongSide : UsualLongSidePixels);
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

    /// <summary>A track of only the frames in which somebody was looked at.</summary>
    private static Track BystanderTrack(VideoSource source, List<double> times, Dictionary<int, TrackletSample> samples)
    {
        int[] frames = [.. samples.Keys.Where(frame => samples[frame].SinglePass is not null).Order()];
        var track = new Track(source.Width, source.Height, [.. frames.Select(frame => times[frame])]);
        foreach (var (index, frame) in frames.Index())
        {
            samples[frame].SinglePass!.WriteTo(track, index);
        }

        return track;
    }
}
