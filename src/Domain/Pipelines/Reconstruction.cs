using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>From 2D keypoints to 3D motion: gathers the observations, and fits one skeleton to all of them.</summary>
public static class Reconstruction
{
    internal static Motion Solve(Track track, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation) =>
        Solve([track], options, network, progress, cancellation);

    /// <param name="tracks">One for each view, each on its own clock.</param>
    /// <param name="network">The lifter. Without it, only the tracker's own depth is used.</param>
    /// <exception cref="BadInputException">Nobody can be followed, or the views or the options do not belong together.</exception>
    public static Motion Solve(
        IReadOnlyList<Track> tracks, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation) =>
        Solve(tracks, options, new ReconstructionOptions(), network, progress, cancellation);

    internal static Motion Solve(
        IReadOnlyList<Track> tracks, CaptureOptions capture, ReconstructionOptions options, IDepthNetwork? network, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        capture.CheckAgainst(tracks);
        var lifter = new ViewLifter(capture.FirstMeasures, network, options.Lifting, cancellation);
        return tracks is [var track]
            ? MonocularPipeline.Solve(track, capture, options, lifter, share => progress?.Report(share), cancellation)
            : MultiViewPipeline.Solve(tracks, capture, options, lifter, share => progress?.Report(share), cancellation);
    }
}
