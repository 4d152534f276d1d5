using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A bone is no shorter than the pictures show it to be.</summary>
internal sealed record LengthBoundTerm(LengthBoundObservation Observed) : ITerm
{
    /// <summary>A bound is measured on noisy keypoints, so a bone may fall this share short of it.</summary>
    public double Slack { get; init; } = 0.04;

    public double SigmaMetres { get; init; } = 0.005;

    public Loss Loss { get; init; } = Loss.PseudoHuber(1);

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var shortfall = (residuals.State.Subjects[Observed.Subject].Shape[Observed.Parameter] - (1 - Slack) * Observed.Metres) / SigmaMetres;
        if (shortfall < 0 && residuals.AddResidual(shortfall * shortfall, Loss))
        {
            residuals.ByShape(Observed.Subject, Observed.Parameter, 1 / SigmaMetres);
            residuals.CommitRow(shortfall);
        }
    }
}
