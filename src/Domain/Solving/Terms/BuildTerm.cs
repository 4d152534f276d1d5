using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>The measures stay near typical ones and add up to the height, which fixes the scale that one camera cannot see.</summary>
internal sealed class BuildTerm : ITerm
{
    private const double HeightSigmaMetres = 1e-4;

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var measures = residuals.Setting.Measures;
        foreach (var measure in Build.Measures)
        {
            var (typical, sigma) = Build.Spread(measure);
            var error = (measures[(int)measure] - typical) / sigma;
            if (residuals.Charge(error * error, Loss.Squared))
            {
                residuals.BySetting((int)measure, 1 / sigma);
                residuals.Close(error);
            }
        }

        var excess = (Build.Stature.Sum(part => part.Share * measures[(int)part.Measure]) - Build.TypicalHeightMetres) / HeightSigmaMetres;
        if (residuals.Charge(excess * excess, Loss.Squared))
        {
            foreach (var (measure, share) in Build.Stature)
            {
                residuals.BySetting((int)measure, share / HeightSigmaMetres);
            }

            residuals.Close(excess);
        }
    }
}
