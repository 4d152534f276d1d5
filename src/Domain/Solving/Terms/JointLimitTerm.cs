using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each angle stays within its limits.</summary>
internal sealed record JointLimitTerm(int Subject) : ITerm
{
    public double SigmaRadians { get; init; } = 0.02;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var subject = frames[0].Subjects[Subject];
        var freedoms = subject.Skeleton.Rig.Freedoms;
        for (var index = 0; index < freedoms.Length; index++)
        {
            if (freedoms[index].Excess(subject.Angles[index]) / SigmaRadians is not 0 and var error && residuals.AddResidual(error * error, Loss.Squared))
            {
                residuals.ByAngle(subject, index, 1 / SigmaRadians);
                residuals.CommitRow(error);
            }
        }
    }
}
