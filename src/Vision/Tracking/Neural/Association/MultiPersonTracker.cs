using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Tracking.Neural.Detection;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>
/// Follows everyone in a video, frame by frame. The most prominent so far is measured in every frame. The others get a single pass
/// now and then: enough to tell whose body is whose when they cross, and to measure them later if they turn out to matter more.
/// </summary>
internal sealed class MultiPersonTracker(PoseSearch poses, TileSearch search, PickSearch? pick, AssociationOptions options) : IDisposable
{
    private readonly FrameBuffer buffer = new(options);

    /// <summary>The picked one first, then the most prominent.</summary>
    private readonly List<Tracklet> followed = [];

    public List<Tracklet> Tracklets { get; } = [];

    /// <summary>The person whom the user pointed at, once found.</summary>
    public Tracklet? Picked { get; private set; }

    /// <summary>Whoever matters most so far, if the latest frame showed them.</summary>
    public PoseDetection? Leader => followed.Find(tracklet => tracklet.IsTracked)?.State.Pose;

    /// <summary>Takes the next frame, and the duty to dispose it.</summary>
    public void Follow(VideoFrame frame)
    {
        buffer.Add(frame);
        followed.RemoveAll(tracklet => !tracklet.IsTracked && frame.Seconds - tracklet.State.Seconds > options.GiveUpSeconds);
        followed.Sort((a, b) => (b == Picked, b.Prominence).CompareTo((a == Picked, a.Prominence)));
        KeepUp(frame);
        Search(frame);
        if (Picked is null && pick?.IsDue(frame) == true
            && pick.Find(frame, followed.Where(tracklet => tracklet.IsTracked).Select(tracklet => tracklet.State.Pose)) is { } pose)
        {
            Picked = followed.Find(tracklet => tracklet.IsTracked && Vector2.Distance(tracklet.State.Pose.Hips, pose.Hips) < 0.25f * pose.Radius);
            if (Picked is null)
            {
                Extend(Picked = Begin(frame, pose), frame, pose, measured: true);
            }
        }
    }

    public void Dispose() => buffer.Dispose();

    private void KeepUp(VideoFrame frame)
    {
        // Every detection is judged before any tracklet moves, so that none gains by going first.
        var results = new List<(Tracklet Tracklet, PoseDetection? Pose, bool Leads)>();
        var leads = true;
        foreach (var tracklet in followed)
        {
            if (leads || frame.Seconds - tracklet.SearchedSeconds >= options.BystanderIntervalSeconds)
            {
                results.Add((tracklet, Seek(tracklet, frame, leads), leads));
            }
            else if (tracklet.IsTracked)
            {
                tracklet.Add(frame, new TrackletSample(tracklet.State.CropAt(frame.Seconds), Pose: null), tracklet.State.Appearance);
            }

            leads &= !tracklet.IsTracked;
        }

        foreach (var result in results)
        {
            (result.Tracklet.IsTracked, result.Tracklet.SearchedSeconds) = (false, frame.Seconds);
            if (result.Pose is not null)
            {
                Extend(result.Tracklet, frame, result.Pose, result.Leads);
            }
        }
    }

    private void Search(VideoFrame frame)
    {
        var regions = search.Due(frame, urgent: followed is [] or [{ IsTracked: false }, ..]);
        if (regions.Count > 0 && followed is [{ IsTracked: false } lost, ..] && lost.State.CropAt(frame.Seconds) is var expected)
        {
            regions.Insert(0, new Crop(expected.Centre, 1.5f * expected.Side));
        }

        foreach (var detection in regions.SelectMany(region => poses.Detect(frame, region).Take(options.MostPeople)))
        {
            if (!IsTrackedAt(frame, detection.Head, pose => pose.Head) && HasRoomFor(detection.Crop)
                && poses.Confirm(frame, detection.Crop) is { } found
                && !IsTrackedAt(frame, found.Head, pose => pose.Head) && !IsTrackedAt(frame, found.Hips, pose => pose.Hips))
            {
                var tracklet = OwnerOf(found, frame) is { IsTracked: false } owner ? owner : Begin(frame, found);
                var leads = !followed.TakeWhile(other => other != tracklet).Any(other => other.IsTracked);
                Extend(tracklet, frame, found, measured: leads || frame.Index == 0);
            }
        }
    }

    /// <summary>Looks where someone is expected. Once lost, they are taken up again only beyond doubt.</summary>
    private PoseDetection? Seek(Tracklet tracklet, VideoFrame frame, bool measure)
    {
        var pose = tracklet.IsTracked ? Estimate(frame, tracklet.State, measure) : poses.Confirm(frame, tracklet.State.CropAt(frame.Seconds));
        return pose is not null && OwnerOf(pose, frame) == tracklet ? pose : null;
    }

    private PoseDetection? Estimate(VideoFrame frame, TrackState state, bool measure) =>
        measure ? poses.Measure(frame, state.CropAt(frame.Seconds)) : poses.SinglePass(frame, state.CropAt(frame.Seconds));

    private Tracklet? OwnerOf(PoseDetection pose, VideoFrame frame)
    {
        var appearance = Appearance.Of(pose, frame);
        return followed.Where(tracklet => Sigmas(tracklet) <= options.GateSigmas)
            .MinBy(tracklet => Sigmas(tracklet) + (tracklet.IsTracked ? 0 : options.LostPenaltySigmas));

        float Sigmas(Tracklet tracklet) => tracklet.State.MahalanobisDistance(pose, appearance, frame.Seconds);
    }

    /// <summary>Whether someone who is already tracked has a part of their body at about this place.</summary>
    private bool IsTrackedAt(VideoFrame frame, Vector2 place, Func<PoseDetection, Vector2> part) => followed.Exists(tracklet =>
        tracklet is { IsTracked: true, State: { Pose: var pose } state }
        && Vector2.Distance(place - state.CropAt(frame.Seconds).Centre, part(pose) - pose.Hips) < 0.25f * pose.Radius);

    /// <summary>In a full picture, a newcomer displaces only someone lost or clearly smaller, and never the most prominent.</summary>
    private bool HasRoomFor(Crop newcomer) =>
        followed.Count < options.MostPeople || !Weakest().IsTracked || 1.25f * Weakest().State.Pose.Crop.Side < newcomer.Side;

    private Tracklet Weakest() => followed.Skip(1).MinBy(tracklet => tracklet.IsTracked ? tracklet.State.Pose.Radius : 0)!;

    private Tracklet Begin(VideoFrame frame, PoseDetection pose)
    {
        if (followed.Count == options.MostPeople)
        {
            followed.Remove(Weakest());
        }

        var tracklet = new Tracklet(new TrackState(pose, frame.Seconds, Appearance.Of(pose, frame), options));
        followed.Add(tracklet);
        Tracklets.Add(tracklet);
        return tracklet;
    }

    /// <summary>Adds a detection to a tracklet, then follows the person back through any frames just before it that missed them.</summary>
    private void Extend(Tracklet tracklet, VideoFrame frame, PoseDetection pose, bool measured)
    {
        var state = tracklet.State = Add(frame, pose, tracklet.State);
        tracklet.IsTracked = true;
        foreach (var earlier in buffer.Before(frame).TakeWhile(earlier => !tracklet.Samples.ContainsKey(earlier.Index)))
        {
            if (Estimate(earlier, state, measured) is not { } before
                || state.MahalanobisDistance(before, Appearance.Of(before, earlier), earlier.Seconds) > options.GateSigmas)
            {
                break;
            }

            state = Add(earlier, before, state);
        }

        TrackState Add(VideoFrame at, PoseDetection seen, TrackState from)
        {
            var appearance = Appearance.Of(seen, at);
            tracklet.Add(at, new TrackletSample(seen.Crop, measured ? seen : null) { Detected = seen }, appearance);
            return at.Seconds == from.Seconds ? from : from.Then(seen, appearance, at.Seconds);
        }
    }
}
