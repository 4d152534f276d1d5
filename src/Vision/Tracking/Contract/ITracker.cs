using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Tracking;

/// <summary>A 2D pose tracker: a way from one view's video to its keypoints. <see cref="Trackers"/> lists them.</summary>
public interface ITracker
{
    /// <summary>Whether the track depends on an annotation, so that adding or removing it tracks the view again.</summary>
    bool Heeds(Annotation annotation) => false;

    /// <summary>The background is followed afterwards, unless the track has its <see cref="Track.Background"/> already.</summary>
    /// <exception cref="BadInputException">This tracker cannot follow anyone in this video.</exception>
    Task<Track> TrackAsync(TrackerInput input, IProgress<double>? progress, CancellationToken cancellation);

    /// <summary>A better track, now that other views have shown where the performer is; null if there is none.</summary>
    /// <param name="expected">Where they put the keypoints, on the same frames.</param>
    Task<Track?> TrackAgainAsync(TrackerInput input, Track found, Track expected, CancellationToken cancellation) => Task.FromResult<Track?>(null);
}
