using MocapWeb.Domain.Assembling;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Registration;
using MocapWeb.Domain.Similarity;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>Solves a take of several videos, on the frames of the first that belongs with the others.</summary>
internal static class MultiViewPipeline
{
    private const double CandidatesShare = 0.1, GraphShare = 0.35, LiftingShare = 0.5;

    public static Motion Solve(IReadOnlyList<Track> tracks, CaptureOptions capture, ReconstructionOptions options,
        ViewLifter lifter, Action<double> progress, CancellationToken cancellation)
    {
        var adjustment = new BundleAdjustment(capture.FirstMeasures, options.Registration.Adjustment, options.Fitting, cancellation);
        var candidates = CandidateView.Of(tracks, capture, lifter, options.CameraMotion, options.Repair);
        progress(CandidatesShare);
        var graph = ViewGraph.Build(candidates, capture, new(adjustment, options.Registration));
        progress(GraphShare);

        var known = capture.Calibration is { } rig ? CalibratedViews.Of(graph, rig, capture, adjustment, options.Registration) : null;
        var placed = known?.Views ?? Levelled(IncrementalRegistration.SelfCalibrated(graph, adjustment));
        IncrementalRegistration.Retime(placed, graph, options.Registration);
        var measuresHeight = known is not null && capture.HeightMetres is null && capture.Performer is null;
        var sized = measuresHeight ? capture with { HeightMetres = known!.HeightMetres } : capture;

        var (views, perView) = OnOneClock(placed, graph);
        var mended = new MultiViewOutlierFilter(
            views.Select(view => view.Track), [.. perView.Select(view => view.Path.Cameras)], options.Registration, options.Repair, cancellation).Filter();
        views = [.. views.Zip(mended, (view, track) => view with { Track = track })];
        Array.ForEach(views, view => view.Track.Heeded = tracks[view.Index].Heeded);
        var shot = new LiftedShot([.. views.Zip(perView, (view, lifted) => Lift(view, lifted, capture, options.Similarity, lifter))])
        {
            FootMarks = LiftedShot.FootMarksFrom(0, MotionView.Retime(capture.Annotations, views)),
            Scale = sized.Scale,
            IsCalibrated = known is not null,
            IsLevel = known?.IsLevel ?? false,
        };
        progress(LiftingShare);

        var solved = new ShotSolver(options.Fitting, cancellation)
            .Solve(shot, 0, capture.Performer?.Measures(), share => progress(double.Lerp(LiftingShare, 1, share)));
        var motion = MotionAssembly.Of([solved], solved.Performer.Shape, views, sized, options.Assembly);
        return motion with
        {
            HeightSource = measuresHeight ? Provenance.Estimated : motion.HeightSource,
            Warnings =
            [
                .. ViewWarnings.About(motion, graph, known?.HeightMetres, capture),
                .. views.SelectMany(view => tracks[view.Index].Warnings.Select(warning => $"{capture.NameOf(view.Index)}: {warning}")),
                .. MotionWarnings.About(motion, [solved], capture),
            ],
        };
    }

    private static Dictionary<int, PlacedView> Levelled(Dictionary<int, PlacedView> views)
    {
        var levelFromWorld = new Rigid(Quat.Between(IncrementalRegistration.Up(views.Values), Vec3.UnitY), Vec3.Zero);
        return views.ToDictionary(view => view.Key, view => view.Value.In(levelFromWorld));
    }

    private static (MotionView[] Views, LiftedView[] Lifted) OnOneClock(Dictionary<int, PlacedView> placed, ViewGraph graph)
    {
        int[] order = [.. placed.Keys.Order()];
        var clock = placed[order[0]];
        double[] times = [.. clock.Lifted.Track.Times];
        PlacedView[] timed = [.. order.Select(index => placed[index] with { OffsetSeconds = placed[index].OffsetSeconds - clock.OffsetSeconds })];
        var perView = Array.ConvertAll(timed, view => view.At(times));
        return ([.. order.Select((index, place) => new MotionView(perView[place].Track, [], perView[place].Focal.Source, timed[place].OffsetSeconds)
        {
            Index = index,
            VideoTimes = timed[place].Lifted.Track.Times,
            OffsetSource = place == 0 ? OffsetSource.First : graph.Links.FirstOrDefault(link => link.Index == index)?.Pair.Source ?? OffsetSource.Motion,
        })], perView);
    }

    /// <summary>Afresh, since the keypoints have been mended and the annotations are yet to be applied.</summary>
    private static LiftedView Lift(MotionView view, LiftedView placed, CaptureOptions capture, SimilarityOptions similarity, ViewLifter lifter)
    {
        var (annotations, likeness) = (view.Retime(capture.Annotations), new Lazy<PoseLikeness>(() => new(view.Track, similarity)));
        var lifted = lifter.Lift(view.Track, 0, placed.Path, placed.Focal, annotations, likeness);
        return lifted.Obeying(DepthOrderConstraints.Of(annotations, lifted.Depths, likeness));
    }
}
