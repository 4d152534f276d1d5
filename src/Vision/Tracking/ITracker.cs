using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Tracking;

/// <summary>A way from one view's video to its keypoints. <see cref="Trackers"/> lists them.</summary>
public interface ITracker
{
    /// <summary>Whether the track depends on an annotation, so that adding or removing it tracks the view again.</summary>
    bool Heeds(Annotation annotation) => false;

    /// <summary>The scenery is followed afterwards, unless the track has its <see cref="Track.Background"/> already.</summary>
    /// <exception cref="BadInputException">This tracker cannot follow anyone in this video.</exception>
    Task<Track> TrackAsync(TrackerInput input, IProgress<double>? progress, CancellationToken cancellation);
}
