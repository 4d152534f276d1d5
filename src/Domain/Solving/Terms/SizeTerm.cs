using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A subject's lengths add up to its known size, which fixes the scale that uncalibrated cameras cannot see.</summary>
internal sealed record SizeTerm(SizeObservation Observed) : ITerm
{
    public double SigmaMetres { get; init; } = 1e-4;

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var shape = residuals.State.Subjects[Observed.Subject].Shape;
        var excess = (Observed.Parts.Sum(part => part.Share * shape[part.Parameter]) - Observed.Metres) / SigmaMetres;
        if (residuals.AddResidual(excess * excess, Loss.Squared))
        {
            foreach (var (parameter, share) in Observed.Parts)
            {
                residuals.ByShape(Observed.Subject, parameter, share / SigmaMetres);
            }

            residuals.CommitRow(excess);
        }
    }
}
