using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>The measures stay near typical ones and add up to the height, which fixes the scale that one camera cannot see.</summary>
/// <param name="atLeast">Lengths that the pictures show some bones to have.</param>
internal sealed class BuildTerm(IReadOnlyDictionary<Measure, double> atLeast) : ITerm
{
    private const double HeightSigmaMetres = 1e-4;

    /// <summary>A bound is measured on noisy keypoints, so a bone may fall this share short of it.</summary>
    private const double Slack = 0.04, BoundSigmaMetres = 0.005;

    /// <summary>Beyond this many sigmas a measure is let go, so that a child or a long-limbed person keeps their own build.</summary>
    private const double UnusualSigmas = 3;

    /// <summary>False where calibrated cameras give the scale.</summary>
    public bool FixesHeight { get; init; } = true;

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var measures = residuals.Setting.Measures;
        foreach (var measure in Build.Measures)
        {
            var (typical, sigma) = Build.Spread(measure);
            var growth = typical * Build.Growth(measure);
            var error = (measures[(int)measure] - typical - growth * measures[(int)Measure.Legginess]) / sigma;
            if (residuals.Charge(error * error, Loss.Robust(measure == Measure.Legginess ? 1 : UnusualSigmas)))
            {
                residuals.BySetting((int)measure, 1 / sigma);
                residuals.BySetting((int)Measure.Legginess, -growth / sigma);
                residuals.Close(error);
            }

            var shortfall = (measures[(int)measure] - (1 - Slack) * atLeast.GetValueOrDefault(measure, double.NegativeInfinity)) / BoundSigmaMetres;
            if (shortfall < 0 && residuals.Charge(shortfall * shortfall, Loss.Soft(1)))
            {
                residuals.BySetting((int)measure, 1 / BoundSigmaMetres);
                residuals.Close(shortfall);
            }
        }

        var excess = (Build.HeightOf(measures) - Build.TypicalHeightMetres) / HeightSigmaMetres;
        if (FixesHeight && residuals.Charge(excess * excess, Loss.Squared))
        {
            foreach (var (measure, share) in Build.Stature)
            {
                residuals.BySetting((int)measure, share / HeightSigmaMetres);
            }

            residuals.Close(excess);
        }
    }
}
