using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>The cameras, and the bar at each of some instants.</summary>
internal sealed record WandScene(WandView[] Views, WandPose[] Bars);

/// <summary>
/// The least-squares problem of a wand calibration. Each instant is a frame with the bar's five unknowns, and the views' unknowns
/// are shared. Derivatives are by differences, as there are only a few thousand residuals.
/// </summary>
internal sealed class WandProblem : ILeastSquaresProblem<WandScene>
{
    private const double Nudge = 1e-6;

    private static readonly Loss Loss = Loss.Cauchy(3);
    private static readonly Matrix<double> UnitPrecision = Matrix<double>.Build.DenseIdentity(WandPose.Unknowns);

    private readonly ParameterBlock barBlock;
    private readonly double sigmaPixels;

    public WandProblem(int viewCount, int barCount, double sigmaPixels)
    {
        (Layout, this.sigmaPixels) = (new(barCount), sigmaPixels);
        (barBlock, ViewBlocks) = (Layout.AddPerFrame(WandPose.Unknowns), [.. Enumerable.Range(0, viewCount).Select(_ => Layout.AddShared(WandView.Unknowns))]);

        // The first view keeps its place and its clock.
        Layout.Hold(ViewBlocks[0], Enumerable.Range(0, WandView.Time + 1));
    }

    public ParameterLayout Layout { get; }

    public ParameterBlock[] ViewBlocks { get; }

    /// <summary>The scene with each bar fitted alone to the views as they are.</summary>
    public WandScene Start(WandView[] views, WandPose[] bars) => new(views, Array.ConvertAll(bars, bar => Refit(bar, views)));

    /// <summary>The bars are fitted again after each step, which lets the cameras go far further in one.</summary>
    public WandScene Move(WandScene state, Step step) => Start(
        [.. state.Views.Zip(ViewBlocks, (view, block) => view.Moved(step.Of(block)))],
        [.. state.Bars.Select((bar, index) => bar.Moved(step.Of(barBlock, index)))]);

    public double Cost(WandScene state, NormalEquations? equations)
    {
        var (views, row, total) = (state.Views, equations is null ? null : new JacobianRow(equations), 0.0);
        WandView[][] nudgedViews = [.. views.Select(view => Nudges(WandView.Unknowns).Select(nudge => view.Moved(nudge)).ToArray())];
        foreach (var (frame, bar) in state.Bars.Index())
        {
            foreach (var observation in bar.Observations)
            {
                var misses = bar.Misses(observation, views[observation.View]);
                var (cost, slope) = Loss.Of(misses.Sum(miss => miss * miss) / (sigmaPixels * sigmaPixels));
                total += cost;
                if (row is not null)
                {
                    row.FirstFrame = frame;
                    AddRows(row, misses, slope / (sigmaPixels * sigmaPixels),
                        (barBlock, Nudged(bar, observation, views)),
                        (ViewBlocks[observation.View], Array.ConvertAll(nudgedViews[observation.View], view => bar.Misses(observation, view))));
                }
            }
        }

        foreach (var (view, block) in views.Zip(ViewBlocks))
        {
            foreach (var (nth, (value, sigma)) in view.LensPrior.Index())
            {
                total += Math.Pow(value / sigma, 2);
                row?.Add(block, 0, WandView.Focal + 1 + nth, 1 / sigma);
                row?.Commit(value / sigma, 1);
            }
        }

        return total;
    }

    private static IEnumerable<double[]> Nudges(int unknowns) =>
        Enumerable.Range(0, unknowns).Select(unknown => Enumerable.Range(0, unknowns).Select(index => index == unknown ? Nudge : 0).ToArray());

    /// <summary>A look's misses after a nudge of each of the bar's unknowns.</summary>
    private static double[][] Nudged(WandPose bar, WandObservation observation, WandView[] views) =>
        [.. Nudges(WandPose.Unknowns).Select(nudge => bar.Moved(nudge).Misses(observation, views[observation.View]))];

    private static void AddRows(JacobianRow row, double[] misses, double weight, params (ParameterBlock Block, double[][] Nudged)[] blocks)
    {
        for (var component = 0; component < misses.Length; component++)
        {
            foreach (var (block, nudged) in blocks)
            {
                for (var unknown = 0; unknown < nudged.Length; unknown++)
                {
                    row.Add(block, row.FirstFrame, unknown, (nudged[unknown][component] - misses[component]) / Nudge);
                }
            }

            row.Commit(misses[component], weight);
        }
    }

    /// <summary>Two Gauss–Newton steps. The first is gentle with outliers, as the cameras have just moved from under the bar.</summary>
    private WandPose Refit(WandPose bar, WandView[] views)
    {
        foreach (var sigma in (ReadOnlySpan<double>)[10 * sigmaPixels, sigmaPixels])
        {
            var equations = new DenseEquations(WandPose.Unknowns);
            foreach (var observation in bar.Observations)
            {
                var (misses, nudged) = (bar.Misses(observation, views[observation.View]), Nudged(bar, observation, views));
                var weight = Loss.Of(misses.Sum(miss => miss * miss) / (sigma * sigma)).Slope / (sigma * sigma);
                foreach (var (component, miss) in misses.Index())
                {
                    equations.Add([.. nudged.Select(after => (float)((after[component] - miss) / Nudge))], -miss, weight);
                }
            }

            bar = bar.Moved(equations.StepFrom(new double[WandPose.Unknowns], UnitPrecision));
        }

        return bar;
    }
}
