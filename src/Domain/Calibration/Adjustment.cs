using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Terms;

namespace MocapWeb.Domain.Calibration;

/// <summary>Bundle adjustment by the one solver: cameras, lenses and the skeleton together, on a sample of the frames.</summary>
internal sealed class Adjustment(double[] measures, CancellationToken cancellation)
{
    private const int SampleFrames = 24, MostIterations = 12;

    /// <summary>The second view, brought into the first's world. The start is the one that fits best, which settles the reflection.</summary>
    public PlacedView[] Join(PlacedView first, PlacedView second)
    {
        var instants = Sample([first, second]);
        var (a, b) = (first.At(instants), second.At(instants));
        var firstFromSecond = FirstPose.Turns(a, b).Select(turn => FirstPose.FirstFromSecond(a, b, turn)).MinBy(placing =>
        {
            var evidence = new Evidence([a, b.Through(camera => camera.In(placing))]);
            return new Objective(evidence.StillTerms()).Cost(FirstEstimate.From(evidence, measures), null);
        });
        return Refine([first, second.In(firstFromSecond)]);
    }

    /// <summary>A further view, turned as a pair has shown, brought into the world of one that is placed already.</summary>
    /// <param name="turn">From the view's world into the anchor's.</param>
    public static PlacedView Beside(PlacedView anchor, PlacedView view, Quat turn)
    {
        var instants = Sample([anchor, view]);
        return view.In(FirstPose.FirstFromSecond(anchor.At(instants), view.At(instants), turn));
    }

    /// <summary>The first view keeps its place.</summary>
    public PlacedView[] Refine(PlacedView[] views)
    {
        var mounts = Fit(views, isCalibrated: false).Mounts;
        return [.. views.Zip(mounts, (view, mount) => view with { Evidence = view.Evidence.Through(camera => mount.Correct(camera)) })];
    }

    /// <summary>The performer's height before calibrated cameras, whose unit must already be about the solver's metre.</summary>
    public double Height(PlacedView[] views) => Build.HeightOf(Fit(views, isCalibrated: true).Measures);

    private static double[] Sample(PlacedView[] views) =>
        [.. views.Skip(1).SelectMany((view, before) => view.InstantsWith(views.Take(before + 1), SampleFrames * 2 / views.Length)).Order().Distinct()];

    private Setting Fit(PlacedView[] views, bool isCalibrated)
    {
        var instants = Sample(views);
        var evidence = new Evidence([.. views.Select(view => view.At(instants))]) { IsCalibrated = isCalibrated };
        ITerm[] terms = [.. evidence.StillTerms(), .. evidence.LensTerms(), new BuildTerm(new Dictionary<Measure, double>()) { FixesHeight = !isCalibrated }];
        return new Solver(terms, MostIterations, cancellation) { Held = [.. evidence.Held] }.Fit(FirstEstimate.From(evidence, measures)).Setting;
    }
}
