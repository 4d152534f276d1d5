using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Corrections;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>Lifts a view's track to 3D: estimates each frame's bone directions, and chooses their sides.</summary>
/// <param name="network">The lifter. Without it, only the tracker's own depth is used.</param>
internal sealed class ViewLifter(double[] measures, IDepthNetwork? network, LiftingOptions options, CancellationToken cancellation)
{
    public LiftedView Lift(Track track, CameraPath path, FocalPrior lens)
    {
        var (trackers, lifted) = (TrackerDepth.Lift(track, path.Cameras, options), Poses(track, path.Cameras));
        var second = lifted is null ? null : trackers;
        var flips = new DepthFlipResolver(track, path.Cameras, measures, lifted ?? trackers, second, options);
        var (poses, depths) = flips.Choose(DepthOrderConstraints.None);
        return new(track, path, lens, poses, second ?? new LiftedPose?[poses.Length], depths, flips);
    }

    /// <param name="stretch">The take's frames from <paramref name="firstFrame"/> on.</param>
    /// <param name="annotations">Of this view, in the take's frames.</param>
    public LiftedView Lift(Track stretch, int firstFrame, CameraPath path, FocalPrior lens, IReadOnlyList<Annotation> annotations, Lazy<PoseLikeness> likeness)
    {
        var (corrected, drags) = new TrackCorrections(options.Corrections).Apply(stretch, firstFrame, annotations, likeness);
        return Lift(corrected, path, lens) with { Drags = drags };
    }

    /// <summary>The lifter's own poses under some cameras; null if there is no lifter.</summary>
    public LiftedPose?[]? Poses(Track track, Camera[] cameras) => network is null ? null : PoseLifter.Lift(track, cameras, network, options, cancellation);
}
