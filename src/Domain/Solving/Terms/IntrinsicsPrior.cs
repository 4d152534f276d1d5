using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A view's focal length stays near what is known of the lens, and its distortion near none.</summary>
internal sealed record IntrinsicsPrior(FocalLengthObservation Observed) : ITerm
{
    /// <summary>For a focal length that is only a typical value.</summary>
    public Loss TypicalFocalLoss { get; init; } = Loss.PseudoHuber(2);

    /// <summary>Phones correct nearly all of theirs; an action camera has −0.3, which takes clear evidence to reach.</summary>
    public double DistortionSigma { get; init; } = 0.03;

    public Loss DistortionLoss { get; init; } = Loss.PseudoHuber(1);

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var camera = residuals.State.Cameras[Observed.View];
        var focal = Math.Log(camera.FocalRatio * camera.Path[0].FocalPixels / Observed.Pixels) / Observed.LogSigma;
        if (residuals.AddResidual(focal * focal, Observed.IsKnown ? Loss.Squared : TypicalFocalLoss))
        {
            residuals.ByLogFocalRatio(Observed.View, 1 / Observed.LogSigma);
            residuals.CommitRow(focal);
        }

        if (camera.Optics?.K1 / DistortionSigma is { } distortion && residuals.AddResidual(distortion * distortion, DistortionLoss))
        {
            residuals.ByDistortion(Observed.View, 1 / DistortionSigma);
            residuals.CommitRow(distortion);
        }
    }
}
