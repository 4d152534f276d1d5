using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;
using MocapWeb.Domain.Views;

namespace MocapWeb.Domain;

/// <summary>From 2D keypoints to 3D motion: gathers the evidence, and fits one skeleton to all of it.</summary>
public static class Reconstruction
{
    internal static Motion Solve(Track track, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation) =>
        Solve([track], options, network, progress, cancellation);

    /// <param name="tracks">One for each view, each on its own clock.</param>
    /// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
    /// <exception cref="BadInputException">Nobody can be followed, or the views or the options do not belong together.</exception>
    public static Motion Solve(
        IReadOnlyList<Track> tracks, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation)
    {
        options.CheckAgainst(tracks);
        var gatherer = new EvidenceGatherer(options.FirstMeasures, network, cancellation);
        return tracks is [var track]
            ? OneView.Solve(track, options, gatherer, share => progress?.Report(share), cancellation)
            : SeveralViews.Solve(tracks, options, gatherer, share => progress?.Report(share), cancellation);
    }
}
