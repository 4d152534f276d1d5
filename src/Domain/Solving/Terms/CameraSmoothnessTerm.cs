using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A camera that is solved frame by frame moves smoothly, which carries it through a jump.</summary>
internal sealed record CameraSmoothnessTerm(CameraMoveObservations Observed) : ITerm
{
    /// <summary>In radians or log focal lengths a second squared.</summary>
    public double TurnSigma { get; init; } = 0.3;

    /// <summary>In metres a second squared.</summary>
    public double TravelSigma { get; init; } = 1;

    public Loss Loss { get; init; } = Loss.PseudoHuber(2);

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (first, middle, last) = (frames[0].Cameras[Observed.View], frames[1].Cameras[Observed.View], frames[2].Cameras[Observed.View]);
        var (early, late) = (CameraDelta.Between(first.Camera, middle.Camera), CameraDelta.Between(middle.Camera, last.Camera));
        var (a, b, c) = Series.SecondDifference(frames[0].Seconds, frames[1].Seconds, frames[2].Seconds);
        var (from, to, sigma) = Observed.Moves[frames[1].Frame] switch
        {
            CameraMove.Resting or CameraMove.Turning => (0, CameraDelta.Place, TurnSigma),
            CameraMove.Travelling => (CameraDelta.Place, CameraDelta.Count, TravelSigma),
            _ => (0, 0, 1.0),
        };
        for (var number = from; number < to; number++)
        {
            var error = (c * late[number] - a * early[number]) / sigma;
            if (residuals.AddResidual(error * error, Loss))
            {
                residuals.ByCameraDelta(first, number, a / sigma);
                residuals.ByCameraDelta(middle, number, b / sigma);
                residuals.ByCameraDelta(last, number, c / sigma);
                residuals.CommitRow(error);
            }
        }
    }
}
