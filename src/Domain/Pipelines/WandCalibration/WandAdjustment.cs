using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.WandCalibration;

/// <param name="MissPixels">Each view's median distance between a marker and where the bar puts it.</param>
/// <param name="LensSigmas">The standard deviation of each focal length and principal point, as a share of that focal length.</param>
internal sealed record AdjustedCameras(WandView[] Views, WandPose[] Bars, double[] MissPixels, double[] LensSigmas);

/// <summary>
/// Self-calibrating bundle adjustment with a bar of known length (Maas 1998): cameras, lenses and clocks together. The first
/// view keeps its place and time.
/// </summary>
internal sealed class WandAdjustment(double barMetres, int instants, WandOptions options, CancellationToken cancellation)
{
    private const int InstantsPerSecond = 30;

    private readonly LevenbergMarquardt optimiser = new(cancellation);

    /// <summary>Null if some view shares too few instants with the others to be placed.</summary>
    public AdjustedCameras? Run(WandView[] views)
    {
        AdjustedCameras? adjusted = null;
        for (var round = 0; round < options.MostRounds; round++)
        {
            // Each round reads the videos at the better clocks, orders the ends again, and is stricter with outliers.
            var from = views.Min(view => view.Track.Sightings[0].Seconds + view.OffsetSeconds);
            var to = views.Max(view => view.Track.Sightings[^1].Seconds + view.OffsetSeconds);
            double[] shared = [.. Enumerable.Range(0, (int)Math.Min((to - from) * InstantsPerSecond, 1e6))
                .Select(index => from + (index + 0.5) / InstantsPerSecond)
                .Where(seconds => views.Count(view => view.Track.At(seconds - view.OffsetSeconds) is not null) > 1)];
            WandPose[] bars = [.. Series.Thin(shared, instants).Select(seconds => WandPose.At(seconds, views, barMetres)).OfType<WandPose>()];
            if (views.Index().Any(view => bars.Count(bar => bar.Observations.Any(observation => observation.View == view.Index)) < options.LeastObservations))
            {
                return null;
            }

            var sigma = Math.Max(options.LeastSigmaPixels, (adjusted?.MissPixels ?? MissPixels(views, bars)).Max());
            if ((adjusted = Minimise(views, bars, sigma)) is null)
            {
                return null;
            }

            views = adjusted.Views;
            if (round > 0 && Math.Max(options.LeastSigmaPixels, adjusted.MissPixels.Max()) > 0.9 * sigma)
            {
                break;
            }
        }

        return adjusted;
    }

    private static double[] MissPixels(WandView[] views, WandPose[] bars) =>
    [
        .. views.Select((view, index) => bars.SelectMany(bar => bar.Observations.Where(seen => seen.View == index).Select(seen => bar.Misses(seen, view)))
            .SelectMany(misses => new[] { double.Hypot(misses[0], misses[1]), double.Hypot(misses[2], misses[3]) }).Median()),
    ];

    private AdjustedCameras? Minimise(WandView[] views, WandPose[] bars, double sigma)
    {
        var problem = new WandProblem(views.Length, bars.Length, sigma);
        var scene = optimiser.Minimise(problem, problem.Start(views, bars), options.Stopping).State;
        if (optimiser.SharedCovariance(problem, scene)?.Diagonal() is not { } variances)
        {
            return null;
        }

        double LensSigma(WandView view, ParameterBlock block) => Math.Sqrt(variances[block.Offset + WandView.Focal]
            + variances.SubVector(block.Offset + WandView.Centre, 2).Sum() * Math.Pow(view.Track.DiagonalPixels / view.Camera.FocalPixels, 2));
        return new(scene.Views, scene.Bars, MissPixels(scene.Views, scene.Bars), [.. scene.Views.Zip(problem.ViewBlocks, LensSigma)]);
    }
}
