using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A point in contact stays where it was in the frame before. A chain of these needs no unknown for the spot.</summary>
internal sealed record ContactTerm(ContactObservations Observed) : ITerm
{
    public double SigmaMetresPerSecond { get; init; } = 0.02;

    /// <summary>It lets a contact slip.</summary>
    public Loss Loss { get; init; } = Loss.PseudoHuber(3);

    public int Span => 2;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (before, now) = (frames[0].Subjects[Observed.Subject], frames[1].Subjects[Observed.Subject]);
        var sigma = SigmaMetresPerSecond * (frames[1].Seconds - frames[0].Seconds);
        for (var index = 0; index < Observed.Points.Length; index++)
        {
            var (point, weight) = (Observed.Points[index], Math.Min(Observed.Weights[frames[0].Frame][index], Observed.Weights[frames[1].Frame][index]));
            var error = (now[point] - before[point]) * (weight / sigma);
            if (weight > 0 && residuals.AddResidual(error.Dot(error), Loss))
            {
                foreach (var axis in Vec3.Axes)
                {
                    residuals.ByPoint(before, point, axis * (-weight / sigma));
                    residuals.ByPoint(now, point, axis * (weight / sigma));
                    residuals.CommitRow(error.Dot(axis));
                }
            }
        }
    }
}
