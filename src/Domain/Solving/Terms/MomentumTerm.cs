using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// In the air the centre of mass falls freely. On the ground it changes speed sideways only as fast as feet can push,
/// which steadies the distance to the camera, the least certain thing that one view shows.
/// </summary>
/// <param name="airborne">By frame.</param>
/// <param name="gravity">In the solver's metres a second squared.</param>
internal sealed class MomentumTerm(IReadOnlyList<bool> airborne, double gravity) : ITerm
{
    // Metres a second squared.
    private const double FlightSigma = 0.7, PushSigma = 1;

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (a, b, c) = Series.SecondDifference(moments[0].Seconds, moments[1].Seconds, moments[2].Seconds);
        ReadOnlySpan<double> weights = [a, b, c];
        var flying = airborne[moments[0].Frame] && airborne[moments[2].Frame];
        var acceleration = a * moments[0].Body.CentreOfMass() + b * moments[1].Body.CentreOfMass() + c * moments[2].Body.CentreOfMass();
        var error = flying ? (acceleration + gravity * residuals.Setting.Floor.Up) / FlightSigma : acceleration with { Y = 0 } / PushSigma;
        if (!residuals.Charge(error.Dot(error), Loss.Soft(2)))
        {
            return;
        }

        foreach (var axis in Vec3.Axes)
        {
            if (flying || axis != Vec3.UnitY)
            {
                var gradient = axis / (flying ? FlightSigma : PushSigma);
                for (var nth = 0; nth < Span; nth++)
                {
                    foreach (var (site, share) in Sites.Masses)
                    {
                        residuals.ByPoint(moments[nth], site, gradient * (share * weights[nth]));
                    }
                }

                residuals.ByUp(flying ? gradient * gravity : Vec3.Zero);
                residuals.Close(error.Dot(axis));
            }
        }
    }
}
