using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// Whoever stands still has their centre of mass over their feet, and mostly an upright back. One view hardly shows a lean toward the
/// camera; this does.
/// </summary>
internal sealed record BalanceTerm(StandingObservations Observed) : ITerm
{
    public double SigmaMetres { get; init; } = 0.025;

    public Loss Loss { get; init; } = Loss.PseudoHuber(2);

    /// <summary>Of the top of the back from over its foot.</summary>
    public double BackSigmaMetres { get; init; } = 0.025;

    /// <summary>It gives up on someone who is clearly bending over.</summary>
    public Loss BackLoss { get; init; } = Loss.Cauchy(2);

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        if (Observed.Stances[frames[0].Frame] is { } stance)
        {
            // Weight may shift from foot to foot, but hardly forward or back.
            var (subject, along) = (frames[0].Subjects[Observed.Subject], stance.Spread == Vec3.Zero ? Vec3.UnitX : stance.Spread.Normalised());
            Balance(subject, stance, along * (stance.Weight / (SigmaMetres + stance.Spread.Length / 3)), residuals);
            Balance(subject, stance, along.Cross(Vec3.UnitY) * (stance.Weight / SigmaMetres), residuals);
            Straighten(subject, stance.Weight / BackSigmaMetres, residuals);
        }
    }

    /// <param name="axis">Level in the world, over its sigma.</param>
    private void Balance(SubjectFrame subject, QuietStance stance, Vec3 axis, Residuals residuals)
    {
        var offset = subject.Skeleton.CentreOfMass() - subject.Skeleton.Middle(stance.Soles);
        var gradient = axis - Vec3.UnitY * axis.Dot(residuals.State.Floor.Up);
        var error = gradient.Dot(offset);
        if (residuals.AddResidual(error * error, Loss))
        {
            residuals.ByCentreOfMass(subject, gradient);
            foreach (var sole in stance.Soles)
            {
                residuals.ByPoint(subject, sole, -gradient / stance.Soles.Length);
            }

            residuals.ByUp(-axis * offset.Y);
            residuals.CommitRow(error);
        }
    }

    private void Straighten(SubjectFrame subject, double scale, Residuals residuals)
    {
        var (back, up) = (subject.Skeleton.Along(Observed.Back), residuals.State.Floor.Up);
        var error = (back - up * back.Y) * scale;
        if (residuals.AddResidual(error.Dot(error), BackLoss))
        {
            foreach (var axis in (ReadOnlySpan<Vec3>)[Vec3.UnitX, Vec3.UnitZ])
            {
                residuals.BySegment(subject, Observed.Back, (axis - Vec3.UnitY * axis.Dot(up)) * scale);
                residuals.ByUp(-axis * (back.Y * scale));
                residuals.CommitRow(error.Dot(axis));
            }
        }
    }
}
