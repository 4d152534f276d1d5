using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A dragged joint projects to where it was put, far more exactly than a detected keypoint does.</summary>
internal sealed record PlacedPointTerm(PlacedPointObservations Observed) : ITerm
{
    /// <summary>A steady hand, as a share of the picture's diagonal.</summary>
    public double Sigma { get; init; } = 0.0005;

    /// <summary>A point that is out of reach does not haul the subject after it.</summary>
    public Loss Loss { get; init; } = Loss.Cauchy(8);

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var camera = frames[0].Cameras[Observed.View].Camera;
        foreach (var (locator, x, y, weight) in Observed.ByFrame[frames[0].Frame])
        {
            new Projection(frames[0], Observed.Subject, Observed.View, residuals)
                .Add(locator, x, y, Sigma * double.Hypot(camera.Width, camera.Height), Loss, weight);
        }
    }
}
