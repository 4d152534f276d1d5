using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A planted heel, ball or hand stays where it was in the frame before. A chain of these needs no unknown for the spot.</summary>
internal sealed class ContactTerm(Contacts contacts) : ITerm
{
    private const double SigmaMetresPerSecond = 0.02, SlipSigmas = 3;

    public int Span => 2;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var sigma = SigmaMetresPerSecond * (moments[1].Seconds - moments[0].Seconds);
        for (var support = 0; support < Sites.Supports.Length; support++)
        {
            var (site, firmness) =
                (Sites.Supports[support], Math.Min(contacts[moments[0].Frame, support].Planted, contacts[moments[1].Frame, support].Planted));
            var error = (moments[1].Body[site] - moments[0].Body[site]) * (firmness / sigma);
            if (firmness > 0 && residuals.Charge(error.Dot(error), Loss.Soft(SlipSigmas)))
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
