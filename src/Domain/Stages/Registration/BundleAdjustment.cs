using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Registration;

/// <summary>The tuning of <see cref="BundleAdjustment"/>.</summary>
internal sealed record BundleAdjustmentOptions
{
    /// <summary>How many frames a pair of views is adjusted on.</summary>
    public int SampleFrames { get; init; } = 24;

    public LevenbergMarquardtOptions Stopping { get; init; } = new() { MostIterations = 12 };
}

/// <summary>Bundle adjustment by the one solver: cameras, lenses and the skeleton together, on a sample of the frames.</summary>
internal sealed class BundleAdjustment(double[] measures, BundleAdjustmentOptions options, FittingOptions fitting, CancellationToken cancellation)
{
    private readonly Solver solver = new(fitting.Solver, cancellation);

    /// <summary>The second view, brought into the first's world. The start is the one that fits best, which settles the reflection.</summary>
    public PlacedView[] Join(PlacedView first, PlacedView second)
    {
        var instants = Sample([first, second]);
        var (a, b) = (first.At(instants), second.At(instants));
        var firstFromSecond = RelativePoseInitializer.Turns(a, b).Select(turn => RelativePoseInitializer.FirstFromSecond(a, b, turn))
            .MinBy(placing => solver.Cost(ProblemOf(new([a, b.Through(camera => camera.In(placing))]), observe => observe.Pictures())));
        return Refine([first, second.In(firstFromSecond)]);
    }

    /// <summary>A further view, turned as a pair has shown, brought into the world of one that is placed already.</summary>
    /// <param name="turn">From the view's world into the anchor's.</param>
    public PlacedView Beside(PlacedView anchor, PlacedView view, Quat turn)
    {
        var instants = Sample([anchor, view]);
        return view.In(RelativePoseInitializer.FirstFromSecond(anchor.At(instants), view.At(instants), turn));
    }

    /// <summary>The first view keeps its place.</summary>
    public PlacedView[] Refine(PlacedView[] views) =>
    [
        .. views.Zip(
            Solve(Sampled(views), observe => [.. observe.Pictures(), .. observe.Lenses(), observe.Height()]).Cameras,
            (view, solved) => view with { Lifted = view.Lifted.Through(camera => solved.Correct(camera)) }),
    ];

    /// <summary>The performer's height before calibrated cameras, whose unit must already be about the solver's metre.</summary>
    public double Height(PlacedView[] views) =>
        Anthropometry.HeightOf(Solve(Sampled(views) with { IsCalibrated = true }, observe => [.. observe.Pictures(), .. observe.Lenses()]).Subjects[0].Shape);

    private double[] Sample(PlacedView[] views) =>
    [
        .. views.Skip(1).SelectMany((view, before) => view.InstantsWith(views.Take(before + 1), options.SampleFrames * 2 / views.Length)).Order().Distinct(),
    ];

    private LiftedShot Sampled(PlacedView[] views)
    {
        var instants = Sample(views);
        return new([.. views.Select(view => view.At(instants))]);
    }

    private SolverState Solve(LiftedShot shot, Func<ObservationBuilder, IEnumerable<Observation>> observations) =>
        solver.Solve(ProblemOf(shot, observations), options.Stopping).State;

    private Problem ProblemOf(LiftedShot shot, Func<ObservationBuilder, IEnumerable<Observation>> observations) =>
        new(StateInitializer.From(shot, measures, fitting.Initializer), [.. observations(new(shot, fitting))]) { IsSequence = false };
}
