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
    private const double CastShare = 0.1, EnsembleShare = 0.35, GatheringShare = 0.5;

    public static Motion Solve(IReadOnlyList<Track> tracks, CaptureOptions options, Hearing hearing, Action<double> progress, CancellationToken cancellation)
    {
        var adjustment = new Adjustment(options.FirstMeasures, cancellation);
        var casts = Cast.Of(tracks, options, hearing);
        progress(CastShare);
        var ensemble = Ensemble.Gather(casts, options, new(adjustment));
        progress(EnsembleShare);

        var known = options.Calibration is { } rig ? KnownCameras.Of(ensemble, rig, options, adjustment) : null;
        var placed = known?.Views ?? Levelled(Placement.SelfCalibrated(ensemble, adjustment));
        Placement.Retime(placed, ensemble);
        var measuresHeight = known is not null && options.HeightMetres is null && options.Performer is null;
        var sized = measuresHeight ? options with { HeightMetres = known!.HeightMetres } : options;

        var (views, witnesses) = OnOneClock(placed, ensemble);
        Array.ForEach(views, view => view.Track.Heeded = tracks[view.Index].Heeded);
        new CrossCheck([.. views.Select(view => view.Track)], [.. witnesses.Select(witness => witness.Path.Cameras)], cancellation).Mend();
        var evidence = new Evidence([.. views.Zip(witnesses, (view, witness) => Hear(view, witness, options, hearing))])
        {
            Marks = Evidence.MarksFrom(0, MotionView.Retime(options.Annotations, views)),
            Scale = sized.Scale,
            IsCalibrated = known is not null,
            IsLevel = known?.IsLevel ?? false,
        };
        progress(GatheringShare);

        var solved = new ShotSolver(evidence, cancellation).Solve(0, options.Performer?.Measures(), share => progress(double.Lerp(GatheringShare, 1, share)));
        var motion = Staging.Present([solved], solved.Estimate.Setting.Measures, views, sized);
        return motion with
        {
            HeightSource = measuresHeight ? Provenance.Estimated : motion.HeightSource,
            Warnings =
            [
                .. ViewWarnings.About(motion, ensemble, known?.HeightMetres, options),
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

    private static (MotionView[] Views, Witness[] Witnesses) OnOneClock(Dictionary<int, PlacedView> placed, Ensemble ensemble)
    {
        int[] order = [.. placed.Keys.Order()];
        var clock = placed[order[0]];
        double[] times = [.. clock.Witness.Track.Times];
        PlacedView[] timed = [.. order.Select(index => placed[index] with { OffsetSeconds = placed[index].OffsetSeconds - clock.OffsetSeconds })];
        var witnesses = Array.ConvertAll(timed, view => view.At(times));
        return ([.. order.Select((index, place) => new MotionView(witnesses[place].Track, [], witnesses[place].Lens.Source, timed[place].OffsetSeconds)
        {
            Index = index,
            VideoTimes = timed[place].Witness.Track.Times,
            OffsetSource = place == 0 ? OffsetSource.First : ensemble.Members.FirstOrDefault(member => member.Index == index)?.Pair.Source ?? OffsetSource.Motion,
        })], witnesses);
    }

    /// <summary>Afresh, since the keypoints have been mended and the annotations are yet to be applied.</summary>
    private static Witness Hear(MotionView view, Witness placed, CaptureOptions options, Hearing hearing)
    {
        var (annotations, likeness) = (view.Retime(options.Annotations), new Lazy<PoseLikeness>(() => new(view.Track)));
        var witness = hearing.Hear(view.Track.SightingsAlone(), 0, placed.Path, placed.Lens, annotations, likeness);
        return witness.Obeying(DepthHolds.Of(annotations, witness.Leanings, likeness));
    }
}
