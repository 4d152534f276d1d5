using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Silhouettes.Fitting;
using MocapWeb.Vision.Silhouettes.Following;
using MocapWeb.Vision.Tracking;

namespace MocapWeb.Vision.Silhouettes;

/// <summary>Follows one upright figure by fitting a ten-part body to its silhouettes. It uses no network.</summary>
public sealed class SilhouetteTracker : ITracker
{
    /// <summary>So many frames are held and followed at a time.</summary>
    private const int StretchFrames = 240;

    /// <summary>A figure that is seen for less than this is a flicker.</summary>
    private const double ShortestSeconds = 0.2;

    private const double OpeningShare = 0.25;

    /// <summary>Without it each part is judged alone, which is only of use for comparison.</summary>
    internal bool ReasonsAboutOcclusion { get; init; } = true;

    /// <summary>Where other views put the joints in this video's frames, unseen where they do not know. It settles left and right.</summary>
    public Track? Guide { get; init; }

    /// <exception cref="BadInputException">The camera moves, no figure does, or an aid does not fit the video.</exception>
    public async Task<Track> TrackAsync(TrackerInput input, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var (video, aids, guide) = (input.Video, SilhouetteAids.Among(input.SideFiles), Guide);
        var reader = await SilhouetteReader.OpenAsync(video, aids, progress is null ? null : new Opening(progress), cancellation);
        var track = new Track(video.Width, video.Height, reader.Times) { FocalLengthMillimetres = video.FocalLengthMillimetres };
        var scale = new Vector2((float)video.Width / reader.Size.Width, (float)video.Height / reader.Size.Height);
        var follower = new Follower(
            reader.Times, Math.Max(reader.Size.Width, reader.Size.Height), guide is null ? null : new(guide, scale), ReasonsAboutOcclusion, cancellation);
        var (stretch, spare, visit) = (new List<Cutout>(), new Stack<Cutout>(), new List<Fit>());
        await foreach (var silhouette in reader.ReadAsync(cancellation))
        {
            if (silhouette.AreaPixels > 0)
            {
                stretch.Add((spare.TryPop(out var used) ? used : new()).Fill(silhouette));
            }

            // The last stretch takes the few frames that would be left over, since they could not tell the facing alone.
            var (isGone, left) = (silhouette.AreaPixels == 0, track.FrameCount - 1 - silhouette.Frame);
            if (isGone || left == 0 || stretch.Count >= StretchFrames && left > StretchFrames / 4)
            {
                FollowStretch(isOver: isGone || left == 0);
            }

            progress?.Report(double.Lerp(OpeningShare, 1, (silhouette.Frame + 1 - 0.6 * stretch.Count) / track.FrameCount));
        }

        return Enumerable.Range(0, track.FrameCount).Any(track.ShowsPerson) ? track : throw new BadInputException(aids.MaskPath is null
            ? "No figure stands out from the background of this video. If it hardly moves, bring a picture of the scene without it, or a mask video."
            : "No figure was found in the mask video. It must be white on the performer and black elsewhere.");

        void FollowStretch(bool isOver)
        {
            if (stretch.Count > 0 && (visit.Count > 0 || track.Times[stretch[^1].Frame] - track.Times[stretch[0].Frame] >= Math.Min(ShortestSeconds, track.Times[^1])))
            {
                visit.AddRange(follower.Follow(stretch, visit.LastOrDefault()));
            }

            stretch.ForEach(spare.Push);
            stretch.Clear();
            if (isOver)
            {
                if (guide is null)
                {
                    Sides.Settle(visit, track.Times);
                }

                visit.ForEach(fit => fit.WriteTo(track, scale));
                visit.Clear();
            }
        }
    }

    private sealed class Opening(IProgress<double> whole) : IProgress<double>
    {
        public void Report(double value) => whole.Report(OpeningShare * value);
    }
}
