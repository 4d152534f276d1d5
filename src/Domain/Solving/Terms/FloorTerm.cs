using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Soles that stand on the floor lie on it, and nothing goes under it.</summary>
internal sealed record FloorTerm(FloorObservations Observed) : ITerm
{
    public double SinkingSigmaMetres { get; init; } = 0.003;

    public double StandingSigmaMetres { get; init; } = 0.015;

    /// <summary>Of the sine by which a standing sole rolls sideways.</summary>
    public double RollSigma { get; init; } = 0.05;

    /// <summary>The scale of the robust losses on a standing sole.</summary>
    public double OutlierSigmas { get; init; } = 3;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (subject, floor) = (frames[0].Subjects[Observed.Subject], residuals.State.Floor);
        foreach (var (locator, clearance) in Observed.Solid)
        {
            if (floor.HeightOf(subject[locator]) < clearance)
            {
                Hold(subject, locator, clearance, SinkingSigmaMetres, Loss.Squared, residuals);
            }
        }

        var standing = Observed.MayBeOnStep ? Loss.Cauchy(OutlierSigmas) : Loss.PseudoHuber(OutlierSigmas);
        for (var index = 0; index < Observed.Soles.Length; index++)
        {
            if (Observed.Weights[frames[0].Frame][index] is > 0 and var weight)
            {
                Hold(subject, Observed.Soles[index], 0, StandingSigmaMetres / weight, standing, residuals);
                Flatten(subject, Observed.Soles[index].Joint, weight / RollSigma, residuals);
            }
        }
    }

    private static void Hold(SubjectFrame subject, Locator locator, double heightMetres, double sigma, Loss loss, Residuals residuals)
    {
        var (floor, point) = (residuals.State.Floor, subject[locator]);
        var error = (floor.HeightOf(point) - heightMetres) / sigma;
        if (residuals.AddResidual(error * error, loss))
        {
            residuals.ByPoint(subject, locator, floor.Up / sigma);
            residuals.ByUp(point / sigma);
            residuals.ByFloorLevel(-1 / sigma);
            residuals.CommitRow(error);
        }
    }

    /// <summary>Heel and toe lie on one line, so only the floor can tell that the sole is not on its edge.</summary>
    private void Flatten(SubjectFrame subject, int joint, double scale, Residuals residuals)
    {
        var (sideways, up) = (subject.Skeleton[joint].Rotation * Vec3.UnitX, residuals.State.Floor.Up);
        var roll = sideways.Dot(up) * scale;
        if (residuals.AddResidual(roll * roll, Loss.Cauchy(OutlierSigmas)))
        {
            residuals.ByDirection(subject, joint, sideways, up * scale);
            residuals.ByUp(sideways * scale);
            residuals.CommitRow(roll);
        }
    }
}
