using MocapWeb.Domain.Assembling;
using MocapWeb.Domain.CameraMotion;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>Solves a take of one video, shot by shot. Its camera may move.</summary>
internal static class MonocularPipeline
{
    private const double LiftingShare = 0.2;

    public static Motion Solve(
        Track track, CaptureOptions capture, ReconstructionOptions options, ViewLifter lifter, Action<double> progress, CancellationToken cancellation)
    {
        var likeness = new Lazy<PoseLikeness>(() => new(track, options.Similarity));
        var (depths, lens) = (new BoneDepthEstimates(track.FrameCount), FocalPrior.Of(track, capture, view: 0));
        var shots = new List<(int First, LiftedView View)>();
        foreach (var (first, count) in ShotDetector.Of(track, options.Repair))
        {
            var stretch = SideSwaps.Repair(track.Part(first, count), options.Repair);
            var (path, shown) = new RotationZoomEstimator(stretch, options.CameraMotion).Solve(lens);
            if (lifter.Lift(stretch, first, path, shown, capture.Annotations, likeness) is { SeenFrames: > 0 } view)
            {
                shots.Add((first, FootAnchoredCameraEstimator.Complete(view.Levelled(), lifter, options.CameraMotion)));
                shots[^1].View.Depths.Values.CopyTo(depths.Values, first * KeypointSegment.All.Length);
            }
        }

        if (shots.Count == 0)
        {
            throw new BadInputException(
                "Nobody can be seen well enough in this video to follow. If it shows a costume, a puppet or a very small figure, "
                + "try the tracker silhouette or keyframes.");
        }

        // The longest shot measures the performer for all of them.
        var (orders, measures) = (DepthOrderConstraints.Of(capture.Annotations, depths, likeness), capture.Performer?.Measures());
        var (done, solved, solver) = (0.0, new List<SolvedShot>(), new ShotSolver(options.Fitting, cancellation));
        foreach (var (first, view) in shots.OrderByDescending(shot => shot.View.SeenFrames))
        {
            var share = (double)view.Track.FrameCount / track.FrameCount;
            var shot = new LiftedShot([view.Obeying(orders.Part(first, view.Track.FrameCount))])
            {
                FootMarks = LiftedShot.FootMarksFrom(first, capture.Annotations),
                Scale = capture.Scale,
            };
            solved.Add(solver.Solve(shot, first, measures, part => progress(double.Lerp(LiftingShare, 1, done + part * share))));
            (measures, done) = (measures ?? solved[0].Performer.Shape, done + share);
        }

        var motion = MotionAssembly.Of([.. solved.OrderBy(shot => shot.FirstFrame)], measures!, [new(track, [], lens.Source)], capture, options.Assembly);
        return motion with { Warnings = [.. track.Warnings, .. MotionWarnings.About(motion, solved, capture)] };
    }
}
