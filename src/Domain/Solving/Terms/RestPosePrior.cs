using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each angle drifts to its relaxed value where nothing else decides it, and firmly where it is observed to be at rest.</summary>
/// <param name="Resting">Those of other subjects are ignored.</param>
internal sealed record RestPosePrior(int Subject, RestObservations[] Resting) : ITerm
{
    /// <summary>The estimated bone directions already know what is usual, so the sigma is this many times an angle's spread.</summary>
    public double Looseness { get; init; } = 1.5;

    public double RestingSigmaRadians { get; init; } = 0.06;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var subject = frames[0].Subjects[Subject];
        var freedoms = subject.Skeleton.Rig.Freedoms;
        for (var index = 0; index < freedoms.Length; index++)
        {
            var stiffness = 1 / (freedoms[index].Sigma * Looseness) + RestWeight(frames[0].Frame, index) / RestingSigmaRadians;
            var error = (subject.Angles[index] - freedoms[index].Relaxed) * stiffness;
            if (residuals.AddResidual(error * error, Loss.Squared))
            {
                residuals.ByAngle(subject, index, stiffness);
                residuals.CommitRow(error);
            }
        }
    }

    private double RestWeight(int frame, int freedom)
    {
        var weight = 0.0;
        foreach (var rest in Resting)
        {
            weight += rest.Subject == Subject && rest.Weights[frame] > 0 && rest.Freedoms.Contains(freedom) ? rest.Weights[frame] : 0;
        }

        return weight;
    }
}
