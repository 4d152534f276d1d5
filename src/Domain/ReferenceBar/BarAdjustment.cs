using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.ReferenceBar;

/// <param name="MissPixels">Each view's median distance between a marker and where the bar puts it.</param>
/// <param name="LensSigmas">The standard deviation of each focal length and principal point, as a share of that focal length.</param>
internal sealed record AdjustedRig(BarView[] Views, BarPose[] Bars, double[] MissPixels, double[] LensSigmas);

/// <summary>
/// Self-calibrating bundle adjustment with a bar of known length (Maas 1998): cameras, lenses and clocks together. The first
/// view keeps its place and time. Each bar has five unknowns of its own, which a Schur complement takes out of the cameras'
/// step and which are then fitted again alone. Slopes are by differences, as there are only a few thousand residuals.
/// </summary>
internal sealed class BarAdjustment(double barMetres, int instants, CancellationToken cancellation)
{
    private const int MostRounds = 8, MostIterations = 25, InstantsPerSecond = 30, LeastLooks = 30, PerView = BarView.Unknowns;
    private const double Nudge = 1e-6, LeastSigmaPixels = 0.1, Held = 1e16;

    private static readonly Loss Loss = Loss.Robust(3);

    /// <summary>Null if some view shares too few instants with the others.</summary>
    public AdjustedRig? Run(BarView[] views)
    {
        AdjustedRig? adjusted = null;
        for (var round = 0; round < MostRounds; round++)
        {
            // Each round reads the videos at the better clocks, orders the ends again, and is stricter with outliers.
            var from = views.Min(view => view.Track.Sightings[0].Seconds + view.OffsetSeconds);
            var to = views.Max(view => view.Track.Sightings[^1].Seconds + view.OffsetSeconds);
            double[] shared = [.. Enumerable.Range(0, (int)Math.Min((to - from) * InstantsPerSecond, 1e6))
                .Select(index => from + (index + 0.5) / InstantsPerSecond)
                .Where(seconds => views.Count(view => view.Track.At(seconds - view.OffsetSeconds) is not null) > 1)];
            BarPose[] bars = [.. Series.Thin(shared, instants).Select(seconds => BarPose.At(seconds, views, barMetres)).OfType<BarPose>()];
            if (views.Index().Any(view => bars.Count(bar => bar.Looks.Any(look => look.View == view.Index)) < LeastLooks))
            {
                return null;
            }

            var sigma = Math.Max(LeastSigmaPixels, (adjusted?.MissPixels ?? MissPixels(views, bars)).Max());
            adjusted = Minimise(views, bars, sigma);
            views = adjusted.Views;
            if (round > 0 && Math.Max(LeastSigmaPixels, adjusted.MissPixels.Max()) > 0.9 * sigma)
            {
                break;
            }
        }

        return adjusted;
    }

    private static double[] MissPixels(BarView[] views, BarPose[] bars) =>
    [
        .. views.Select((view, index) => bars.SelectMany(bar => bar.Looks.Where(look => look.View == index).Select(look => bar.Misses(look, view)))
            .SelectMany(misses => new[] { double.Hypot(misses[0], misses[1]), double.Hypot(misses[2], misses[3]) }).Median()),
    ];

    private static double[] Nudged(int unknowns, int unknown) => [.. Enumerable.Range(0, unknowns).Select(index => index == unknown ? Nudge : 0)];

    private static (double Cost, double Slope) Charge(double[] misses, double sigma) => Loss.Of(misses.Sum(miss => miss * miss) / (sigma * sigma));

    private static double Cost(BarView[] views, BarPose[] bars, double sigma) =>
        bars.Sum(bar => bar.Looks.Sum(look => Charge(bar.Misses(look, views[look.View]), sigma).Cost))
        + views.Sum(view => view.LensPrior.Sum(prior => Math.Pow(prior.Value / prior.Sigma, 2)));

    /// <summary>JᵀJ of one bar, over its own unknowns, then its looks' views' if they are nudged, then the residual.</summary>
    private static Matrix<double> Linearise(BarPose bar, BarView[] views, BarView[][]? nudged, double sigma)
    {
        var size = BarPose.Unknowns + (nudged is null ? 0 : bar.Looks.Length * PerView) + 1;
        var normal = new double[size * size];
        BarPose[] moved = [.. Enumerable.Range(0, BarPose.Unknowns).Select(unknown => bar.Moved(Nudged(BarPose.Unknowns, unknown)))];
        foreach (var (index, look) in bar.Looks.Index())
        {
            var misses = bar.Misses(look, views[look.View]);
            double[] Slopes(double[] after) => [.. after.Select((miss, row) => (miss - misses[row]) / Nudge)];
            (int Column, double[] Values)[] columns =
            [
                .. moved.Select((other, unknown) => (unknown, Slopes(other.Misses(look, views[look.View])))),
                .. nudged?[look.View].Select(
                    (view, unknown) => (BarPose.Unknowns + index * PerView + unknown, Slopes(bar.Misses(look, view)))) ?? [],
                (size - 1, misses),
            ];
            var weight = Charge(misses, sigma).Slope / (sigma * sigma);
            foreach (var (row, a) in columns)
            {
                foreach (var (column, b) in columns)
                {
                    normal[row * size + column] += weight * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]);
                }
            }
        }

        return Matrix<double>.Build.Dense(size, size, normal);
    }

    private static Matrix<double> OwnBlock(Matrix<double> normal) =>
        normal.SubMatrix(0, BarPose.Unknowns, 0, BarPose.Unknowns) + Matrix<double>.Build.DenseIdentity(BarPose.Unknowns);

    private static BarPose Settle(BarPose bar, BarView[] views, double sigma)
    {
        for (var turn = 0; turn < 2; turn++)
        {
            // The first step is gentle with outliers, as the cameras have just moved from under the bar.
            var normal = Linearise(bar, views, null, turn == 0 ? 10 * sigma : sigma);
            bar = bar.Moved([.. -OwnBlock(normal).Solve(normal.Column(BarPose.Unknowns, 0, BarPose.Unknowns))]);
        }

        return bar;
    }

    /// <summary>The views' normal equations with every bar taken out. The gradient is the last column.</summary>
    private static Matrix<double> Reduce(BarView[] views, BarPose[] bars, double sigma)
    {
        BarView[][] nudged =
            [.. views.Select(view => Enumerable.Range(0, PerView).Select(unknown => view.Moved(Nudged(PerView, unknown))).ToArray())];
        var (last, reduced) = (views.Length * PerView, new double[views.Length * PerView + 1, views.Length * PerView + 1]);
        foreach (var bar in bars)
        {
            int[] places = [.. bar.Looks.SelectMany(look => Enumerable.Range(look.View * PerView, PerView)), last];
            var normal = Linearise(bar, views, nudged, sigma);
            var shared = normal.SubMatrix(0, BarPose.Unknowns, BarPose.Unknowns, places.Length);
            var own = OwnBlock(normal).Solve(shared);
            for (var row = 0; row < places.Length; row++)
            {
                for (var column = 0; column < places.Length; column++)
                {
                    var entry = normal.At(BarPose.Unknowns + row, BarPose.Unknowns + column);
                    for (var inner = 0; inner < BarPose.Unknowns; inner++)
                    {
                        entry -= shared.At(inner, row) * own.At(inner, column);
                    }

                    reduced[places[row], places[column]] += entry;
                }
            }
        }

        foreach (var (index, view) in views.Index())
        {
            foreach (var (term, (value, spread)) in view.LensPrior.Index())
            {
                var unknown = index * PerView + BarView.Focal + 1 + term;
                reduced[unknown, unknown] += 1 / (spread * spread);
                reduced[unknown, last] += value / (spread * spread);
            }
        }

        for (var unknown = 0; unknown < last; unknown++)
        {
            reduced[unknown, unknown] += unknown <= BarView.Time ? Held : 1;
        }

        return Matrix<double>.Build.DenseOfArray(reduced);
    }

    private AdjustedRig Minimise(BarView[] views, BarPose[] bars, double sigma)
    {
        bars = [.. bars.Select(bar => Settle(bar, views, sigma))];
        var (cost, damping, size, reduced) = (Cost(views, bars, sigma), 1e-5, views.Length * PerView, Reduce(views, bars, sigma));
        for (var iteration = 0; iteration < MostIterations && damping < 10; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var normal = reduced.SubMatrix(0, size, 0, size);
            normal.SetDiagonal(normal.Diagonal() * (1 + damping));
            var step = (-normal.Solve(reduced.Column(size, 0, size))).ToArray();
            BarView[] moved = [.. views.Select((view, index) => view.Moved(step.AsSpan(index * PerView, PerView)))];
            BarPose[] settled = [.. bars.Select(bar => Settle(bar, moved, sigma))];
            var gain = cost - Cost(moved, settled, sigma);
            damping *= gain > 0 ? 0.1 : 30;
            if (gain > 0)
            {
                (views, bars, cost, reduced) = (moved, settled, cost - gain, Reduce(moved, settled, sigma));
            }

            if (Math.Abs(gain) < 1e-4 * cost)
            {
                break;
            }
        }

        var covariance = reduced.SubMatrix(0, size, 0, size).Inverse().Diagonal();
        double LensSigma(BarView view, int index) => Math.Sqrt(covariance[index * PerView + BarView.Focal]
            + covariance.SubVector(index * PerView + BarView.Centre, 2).Sum() * Math.Pow(view.Track.DiagonalPixels / view.Camera.FocalPixels, 2));
        return new(views, bars, MissPixels(views, bars), [.. views.Select(LensSigma)]);
    }
}
