using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Soles that stand on the floor lie on it, and nothing goes under it.</summary>
/// <param name="standing">Robust where a foot that resists may be on a low step.</param>
internal sealed class FloorTerm(Contacts contacts, Loss standing) : ITerm
{
    private const double StandingSigmaMetres = 0.015, SinkingSigmaMetres = 0.003;
    private const double RollSigma = 0.05;

    /// <summary>Each with the flesh between it and the floor, in metres.</summary>
    private static readonly (Site Site, double Clearance)[] Solid =
    [
        .. Sites.Underfoot.Select(site => (site, 0.0)),
        .. new[] { Joint.LeftLeg, Joint.LeftUpLeg, Joint.LeftArm, Joint.LeftForeArm, Joint.LeftHand }.SelectMany(joint => Site.At(joint).AndOpposite())
        .Select(site => (site, 0.02)),
        (Site.At(Joint.Head), 0.05),
    ];

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (moment, floor) = (moments[0], residuals.Setting.Floor);
        foreach (var (site, clearance) in Solid)
        {
            if (floor.HeightOf(moment.Body[site]) < clearance)
            {
                Hold(moment, site, clearance, SinkingSigmaMetres, Loss.Squared, residuals);
            }
        }

        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            if (contacts[moment.Frame, sole].OnFloor is > 0 and var firmness)
            {
                Hold(moment, Sites.Soles[sole], 0, StandingSigmaMetres / firmness, standing, residuals);

                // Heel and toe lie on one line, so only the floor can tell that the sole is not on its edge.
                var joint = Sites.Soles[sole].Joint;
                var (sideways, scale) = (moment.Body[joint].Rotation * Vec3.UnitX, firmness / RollSigma);
                var roll = sideways.Dot(floor.Up) * scale;
                if (residuals.Charge(roll * roll, Loss.Robust(3)))
                {
                    residuals.ByDirection(moment, joint, sideways, floor.Up * scale);
                    residuals.ByUp(sideways * scale);
                    residuals.Close(roll);
                }
            }
        }
    }

    private static void Hold(Moment moment, Site site, double heightMetres, double sigma, Loss loss, Residuals residuals)
    {
        var (floor, point) = (residuals.Setting.Floor, moment.Body[site]);
        var error = (floor.HeightOf(point) - heightMetres) / sigma;
        if (residuals.Charge(error * error, loss))
        {
            residuals.ByPoint(moment, site, floor.Up / sigma);
            residuals.ByUp(point / sigma);
            residuals.BySetting(Setting.Level, -1 / sigma);
            residuals.Close(error);
        }
    }
}
