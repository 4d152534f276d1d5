using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each angle stays within its limits, and drifts to its relaxed value where nothing else decides it.</summary>
internal sealed class JointRangeTerm : ITerm
{
    private const double LimitSigmaRadians = 0.02;

    /// <summary>The guessed bones already know what is usual, so the pull is looser than an angle's spread.</summary>
    private const double Looseness = 1.5;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var angles = moments[0].Body.Posture.Angles;
        for (var index = 0; index < angles.Length; index++)
        {
            var freedom = Freedom.All[index];
            Pull(moments[0], index, angles[index] - freedom.Relaxed, freedom.Sigma * Looseness, residuals);
            if (freedom.Excess(angles[index]) is not 0 and var excess)
            {
                Pull(moments[0], index, excess, LimitSigmaRadians, residuals);
            }
        }
    }

    private static void Pull(Moment moment, int freedom, double radians, double sigma, Residuals residuals)
    {
        if (residuals.Charge(radians * radians / (sigma * sigma), Loss.Squared))
        {
            residuals.ByAngle(moment, freedom, 1 / sigma);
            residuals.Close(radians / sigma);
        }
    }
}
