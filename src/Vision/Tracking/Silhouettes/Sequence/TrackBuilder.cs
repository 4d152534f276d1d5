using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>Takes a video's silhouettes in order and fills its track, holding one stretch of them at a time.</summary>
/// <param name="scale">The track's pixels for each of the silhouettes'.</param>
/// <param name="knowsSides">Whether other views have said which side is which.</param>
internal sealed class TrackBuilder(Track track, Vector2 scale, SequentialTracker tracker, bool knowsSides, SequenceOptions options)
{
    /// <summary>A silhouette whose area changes by more than this factor from one frame to the next is of something else.</summary>
    private const int LargestGrowth = 3;

    private readonly List<SilhouetteRoi> stretch = [];
    private readonly Stack<SilhouetteRoi> spare = [];

    /// <summary>Since the figure last appeared.</summary>
    private readonly List<FrameFit> visit = [];

    private int fitted, poor, lastArea;

    /// <summary>Frames that were taken and not yet followed.</summary>
    public int Waiting => stretch.Count;

    public double PoorShare => (double)poor / Math.Max(1, fitted);

    public void Take(Silhouette silhouette)
    {
        var (isThere, left) = (silhouette.AreaPixels > 0, track.FrameCount - 1 - silhouette.Frame);
        if (isThere && lastArea > 0 && Math.Max(silhouette.AreaPixels, lastArea) > LargestGrowth * Math.Min(silhouette.AreaPixels, lastArea))
        {
            FollowStretch();
            EndVisit();
        }

        lastArea = silhouette.AreaPixels;
        if (isThere)
        {
            stretch.Add((spare.TryPop(out var used) ? used : new()).Fill(silhouette));
        }

        // The last stretch takes the few frames that would be left over, since they could not tell the facing alone.
        if (!isThere || left == 0 || stretch.Count >= options.StretchFrames && left > options.StretchFrames / 4)
        {
            FollowStretch();
        }

        if (!isThere || left == 0)
        {
            EndVisit();
        }
    }

    private void FollowStretch()
    {
        if (stretch is [var first, ..] &&
            (visit.Count > 0 || track.Times[stretch[^1].Frame] - track.Times[first.Frame] >= Math.Min(options.ShortestSeconds, track.Times[^1])))
        {
            visit.AddRange(tracker.Follow(stretch, visit.LastOrDefault()));
        }

        stretch.ForEach(spare.Push);
        stretch.Clear();
    }

    private void EndVisit()
    {
        if (!knowsSides)
        {
            LimbIdentity.Settle(visit, track.Times);
        }

        visit.ForEach(fit => fit.WriteTo(track, scale));
        (fitted, poor) = (fitted + visit.Count, poor + visit.Count(fit => fit.Similarity < options.PoorSimilarity));
        visit.Clear();
    }
}
