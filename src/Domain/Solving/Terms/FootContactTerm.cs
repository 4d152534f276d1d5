using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A planted heel or ball stays where it was in the frame before. A chain of these needs no unknown for the spot.</summary>
internal sealed class FootContactTerm(Contacts contacts) : ITerm
{
    private const double SigmaMetresPerSecond = 0.02, Scale = 3;

    public int Span => 2;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var sigma = SigmaMetresPerSecond * (moments[1].Seconds - moments[0].Seconds);
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            var (site, firmness) = (Sites.Soles[sole], Math.Min(contacts[moments[0].Frame, sole].Planted, contacts[moments[1].Frame, sole].Planted));
            var error = (moments[1].Body[site] - moments[0].Body[site]) * (firmness / sigma);
            if (firmness > 0 && residuals.Charge(error.Dot(error), Loss.Soft(Scale)))
            {
                foreach (var axis in Vec3.Axes)
                {
                    residuals.ByPoint(moments[0], site, axis * (-firmness / sigma));
                    residuals.ByPoint(moments[1], site, axis * (firmness / sigma));
                    residuals.Close(error.Dot(axis));
                }
            }
        }
    }
}
