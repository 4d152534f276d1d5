using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A clicked bone's end stays on the side that it was given.</summary>
internal sealed record DepthOrderTerm(DepthOrderObservations Observed) : ITerm
{
    /// <summary>A person who can tell the side sees the bone lean at least this sine out of the picture's plane.</summary>
    public double ClickedSine { get; init; } = 0.12;

    /// <summary>Of that sine.</summary>
    public double Sigma { get; init; } = 0.01;

    /// <summary>The pull is strong but bounded, so that where a click and the joint limits cannot both be met, the click gives way.</summary>
    public Loss Loss { get; init; } = Loss.PseudoHuber(3);

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        if (Observed.Frames[frames[0].Frame] is not (not 0 and var sign, var isClicked))
        {
            return;
        }

        var (subject, view) = (frames[0].Subjects[Observed.Subject], frames[0].Cameras[Observed.View]);
        var (toStart, toEnd) = (subject[Observed.Start] - view.Camera.Position, subject[Observed.End] - view.Camera.Position);
        var scale = sign / (Sigma * Observed.LengthMetres);
        var error = (toEnd.Length - toStart.Length) * scale - (isClicked ? ClickedSine / Sigma : 0);
        if (error < 0 && residuals.AddResidual(error * error, Loss))
        {
            residuals.ByPoint(subject, Observed.End, toEnd.Normalised() * scale);
            residuals.ByPoint(subject, Observed.Start, toStart.Normalised() * -scale);
            residuals.ByCamera(view, default, (toEnd.Normalised() - toStart.Normalised()) * scale);
            residuals.CommitRow(error);
        }
    }
}
