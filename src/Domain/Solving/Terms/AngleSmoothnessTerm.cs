using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Angles change smoothly, above all the twists, which move no keypoint and would otherwise be free to spin.</summary>
internal sealed class AngleSmoothnessTerm : ITerm
{
    /// <summary>An angle's acceleration, in radians a second squared, for each radian of its usual spread.</summary>
    private const double SigmaPerSpread = 100, TwistShare = 0.4;

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (a, b, c) = Series.SecondDifference(moments[0].Seconds, moments[1].Seconds, moments[2].Seconds);
        var (first, middle, last) = (moments[0].Body.Posture.Angles, moments[1].Body.Posture.Angles, moments[2].Body.Posture.Angles);
        for (var index = 0; index < first.Length; index++)
        {
            var sigma = SigmaPerSpread * Freedom.All[index].Sigma * (Freedom.All[index].IsTwist ? TwistShare : 1);
            var error = (a * first[index] + b * middle[index] + c * last[index]) / sigma;
            if (residuals.Charge(error * error, Loss.Soft(2)))
            {
                residuals.ByAngle(moments[0], index, a / sigma);
                residuals.ByAngle(moments[1], index, b / sigma);
                residuals.ByAngle(moments[2], index, c / sigma);
                residuals.Close(error);
            }
        }
    }
}
