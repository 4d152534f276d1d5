using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Gravity lies near where the performer's bearing puts it, and most cameras are held without roll.</summary>
internal sealed class UprightTerm(Vec3 up, Camera camera) : ITerm
{
    private const double BearingSigmaRadians = 0.05, RollSigmaRadians = 0.03;

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        Level(Vec3.UnitX.Across(up).Normalised() / BearingSigmaRadians, Loss.Squared, residuals);
        Level(Vec3.UnitZ.Across(up).Normalised() / BearingSigmaRadians, Loss.Squared, residuals);
        Level(camera.CameraFromWorld.Rotation.Inverse() * Vec3.UnitX / RollSigmaRadians, Loss.Robust(1), residuals);
    }

    /// <summary>Asks that a direction, divided by its sigma, be horizontal.</summary>
    private static void Level(Vec3 direction, Loss loss, Residuals residuals)
    {
        var error = direction.Dot(residuals.Setting.Floor.Up);
        if (residuals.Charge(error * error, loss))
        {
            residuals.ByUp(direction);
            residuals.Close(error);
        }
    }
}
