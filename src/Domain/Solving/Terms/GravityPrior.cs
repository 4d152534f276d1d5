using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Gravity lies near where the subjects' bearing puts it, and most cameras are held without roll.</summary>
internal sealed record GravityPrior(GravityObservation Observed) : ITerm
{
    public double BearingSigmaRadians { get; init; } = 0.05;

    public double RollSigmaRadians { get; init; } = 0.03;

    public Loss RollLoss { get; init; } = Loss.Cauchy(1);

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        Level(Vec3.UnitX.Across(Observed.Up).Normalised() / BearingSigmaRadians, Loss.Squared, residuals);
        Level(Vec3.UnitZ.Across(Observed.Up).Normalised() / BearingSigmaRadians, Loss.Squared, residuals);
        Level(Observed.CameraRight / RollSigmaRadians, RollLoss, residuals);
    }

    /// <summary>Asks that a direction, divided by its sigma, be horizontal.</summary>
    private static void Level(Vec3 direction, Loss loss, Residuals residuals)
    {
        var error = direction.Dot(residuals.State.Floor.Up);
        if (residuals.AddResidual(error * error, loss))
        {
            residuals.ByUp(direction);
            residuals.CommitRow(error);
        }
    }
}
