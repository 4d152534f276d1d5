using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Views;

/// <summary>Solves a take of several videos, on the frames of the first that belongs with the others.</summary>
internal static class SeveralViews
{
    private const double CandidatesShare = 0.1, TreeShare = 0.35, GatheringShare = 0.5;

    public static Motion Solve(IReadOnlyList<Track> tracks, CaptureOptions options,
        EvidenceGatherer gatherer, Action<double> progress, CancellationToken cancellation)
    {
        var adjustment = new Adjustment(options.FirstMeasures, cancellation);
        var candidates = CandidateView.Of(tracks, options, gatherer);
        progress(CandidatesShare);
        var tree = ViewTree.Gather(candidates, options, new(adjustment));
        progress(TreeShare);

        var known = options.Calibration is { } rig ? KnownCameras.Of(tree, rig, options, adjustment) : null;
        var placed = known?.Views ?? Levelled(Placement.SelfCalibrated(tree, adjustment));
        Placement.Retime(placed, tree);
        var measuresHeight = known is not null && options.HeightMetres is null && options.Performer is null;
        var sized = measuresHeight ? options with { HeightMetres = known!.HeightMetres } : options;

        var (views, perView) = OnOneClock(placed, tree);
        Array.ForEach(views, view => view.Track.Heeded = tracks[view.Index].Heeded);
        new CrossCheck([.. views.Select(view => view.Track)], [.. perView.Select(gathered => gathered.Path.Cameras)], cancellation).Mend();
        var evidence = new Evidence([.. views.Zip(perView, (view, gathered) => Gather(view, gathered, options, gatherer))])
        {
            Marks = Evidence.MarksFrom(0, MotionView.Retime(options.Annotations, views)),
            Scale = sized.Scale,
            IsCalibrated = known is not null,
            IsLevel = known?.IsLevel ?? false,
        };
        progress(GatheringShare);

        var solved = new ShotSolver(evidence, cancellation).Solve(0, options.Performer?.Measures(), share => progress(double.Lerp(GatheringShare, 1, share)));
        var motion = MotionAssembly.Of([solved], solved.Estimate.Setting.Measures, views, sized);
        return motion with
        {
            HeightSource = measuresHeight ? Provenance.Estimated : motion.HeightSource,
            Warnings =
            [
                .. ViewWarnings.About(motion, tree, known?.HeightMetres, options),
                .. views.SelectMany(view => tracks[view.Index].Warnings.Select(warning => $"{options.NameOf(view.Index)}: {warning}")),
                .. Warnings.About(motion, [solved], options),
            ],
        };
    }

    private static Dictionary<int, PlacedView> Levelled(Dictionary<int, PlacedView> views)
    {
        var levelFromWorld = new Rigid(Quat.Between(Placement.Up(views.Values), Vec3.UnitY), Vec3.Zero);
        return views.ToDictionary(view => view.Key, view => view.Value.In(levelFromWorld));
    }

    private static (MotionView[] Views, ViewEvidence[] Witnesses) OnOneClock(Dictionary<int, PlacedView> placed, ViewTree tree)
    {
        int[] order = [.. placed.Keys.Order()];
        var clock = placed[order[0]];
        double[] times = [.. clock.Evidence.Track.Times];
        PlacedView[] timed = [.. order.Select(index => placed[index] with { OffsetSeconds = placed[index].OffsetSeconds - clock.OffsetSeconds })];
        var perView = Array.ConvertAll(timed, view => view.At(times));
        return ([.. order.Select((index, place) => new MotionView(perView[place].Track, [], perView[place].Lens.Source, timed[place].OffsetSeconds)
        {
            Index = index,
            VideoTimes = timed[place].Evidence.Track.Times,
            OffsetSource = place == 0 ? OffsetSource.First : tree.Links.FirstOrDefault(link => link.Index == index)?.Pair.Source ?? OffsetSource.Motion,
        })], perView);
    }

    /// <summary>Afresh, since the keypoints have been mended and the annotations are yet to be applied.</summary>
    private static ViewEvidence Gather(MotionView view, ViewEvidence placed, CaptureOptions options, EvidenceGatherer gatherer)
    {
        var (annotations, likeness) = (view.Retime(options.Annotations), new Lazy<PoseLikeness>(() => new(view.Track)));
        var gathered = gatherer.Gather(view.Track.SightingsAlone(), 0, placed.Path, placed.Lens, annotations, likeness);
        return gathered.Obeying(DepthHolds.Of(annotations, gathered.Leanings, likeness));
    }
}
