using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// Whoever stands still has their centre of mass over their feet, and mostly an upright back. One view hardly shows a lean toward the
/// camera; this does.
/// </summary>
/// <param name="stances">By frame.</param>
internal sealed class BalanceTerm(Stance?[] stances) : ITerm
{
    private const double SigmaMetres = 0.025, BackSigmaMetres = 0.025;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        if (stances[moments[0].Frame] is { } stance)
        {
            // Weight may shift from foot to foot, but hardly forward or back.
            var along = stance.Spread == Vec3.Zero ? Vec3.UnitX : stance.Spread.Normalised();
            Balance(moments[0], stance, along * (stance.Firmness / (SigmaMetres + stance.Spread.Length / 3)), residuals);
            Balance(moments[0], stance, along.Cross(Vec3.UnitY) * (stance.Firmness / SigmaMetres), residuals);
            Straighten(moments[0], stance.Firmness / BackSigmaMetres, residuals);
        }
    }

    /// <summary>Gives up on someone who is clearly bending over.</summary>
    private static void Straighten(Moment moment, double scale, Residuals residuals)
    {
        var (torso, up) = (moment.Body.Along(Bone.Torso), residuals.Setting.Floor.Up);
        var error = (torso - up * torso.Y) * scale;
        if (residuals.Charge(error.Dot(error), Loss.Robust(2)))
        {
            foreach (var axis in (ReadOnlySpan<Vec3>)[Vec3.UnitX, Vec3.UnitZ])
            {
                residuals.ByBone(moment, Bone.Torso, (axis - Vec3.UnitY * axis.Dot(up)) * scale);
                residuals.ByUp(-axis * (torso.Y * scale));
                residuals.Close(error.Dot(axis));
            }
        }
    }

    /// <param name="axis">Level in the world, over its sigma.</param>
    private static void Balance(Moment moment, Stance stance, Vec3 axis, Residuals residuals)
    {
        var offset = moment.Body.CentreOfMass() - stance.Soles.Aggregate(Vec3.Zero, (sum, sole) => sum + moment.Body[sole]) / stance.Soles.Length;
        var gradient = axis - Vec3.UnitY * axis.Dot(residuals.Setting.Floor.Up);
        var error = gradient.Dot(offset);
        if (residuals.Charge(error * error, Loss.Soft(2)))
        {
            foreach (var (site, share) in Sites.Masses.Concat(stance.Soles.Select(sole => (sole, -1.0 / stance.Soles.Length))))
            {
                residuals.ByPoint(moment, site, gradient * share);
            }

            residuals.ByUp(-axis * offset.Y);
            residuals.Close(error);
        }
    }
}
