using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A subject's shape stays near the usual one for its rig.</summary>
internal sealed record ShapePrior(int Subject) : ITerm
{
    public int Span => 0;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var subject = residuals.State.Subjects[Subject];
        foreach (var (index, parameter) in subject.Rig.Shape.Index())
        {
            var (leader, slope) = parameter.Follows ?? (index, 0);
            var error = (subject.Shape[index] - parameter.Mean - slope * subject.Shape[leader]) / parameter.Sigma;
            if (residuals.AddResidual(error * error, Loss.Cauchy(parameter.OutlierSigmas)))
            {
                residuals.ByShape(Subject, index, 1 / parameter.Sigma);
                residuals.ByShape(Subject, leader, -slope / parameter.Sigma);
                residuals.CommitRow(error);
            }
        }
    }
}
