using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Joints accelerate about as the <see cref="Pace"/> of their part of the take leads one to expect.</summary>
internal sealed class AccelerationTerm(Pace pace) : ITerm
{
    public int Span => 3;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (a, b, c) = Series.SecondDifference(moments[0].Seconds, moments[1].Seconds, moments[2].Seconds);
        for (var index = 0; index < Pace.Sites.Length; index++)
        {
            var (site, (expected, sigma)) = (Pace.Sites[index], pace[moments[1].Frame, index]);
            var error = (a * moments[0].Body[site] + b * moments[1].Body[site] + c * moments[2].Body[site] - expected) / sigma;
            if (residuals.Charge(error.Dot(error), Loss.Soft(2)))
            {
                foreach (var axis in Vec3.Axes)
                {
                    residuals.ByPoint(moments[0], site, axis * (a / sigma));
                    residuals.ByPoint(moments[1], site, axis * (b / sigma));
                    residuals.ByPoint(moments[2], site, axis * (c / sigma));
                    residuals.Close(error.Dot(axis));
                }
            }
        }
    }
}
