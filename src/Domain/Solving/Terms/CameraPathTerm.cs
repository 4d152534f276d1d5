using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// From frame to frame the camera changes as the background showed. What the background could not show is left to the
/// subject's feet and size, with a liking for standing still, so that a pan gets no needless zoom. The sigmas are in radians,
/// log focal lengths or metres, a second.
/// </summary>
/// <param name="Start">The state whose changes are kept where they are known.</param>
internal sealed record CameraPathTerm(CameraMoveObservations Observed, SolverState Start) : ITerm
{
    private readonly Dictionary<int, double[]> changes = Enumerable.Range(1, Start.Count - 1).ToDictionary(
        index => Start.Frames[index], index => CameraDelta.Between(Start.CameraAt(Observed.View, index - 1), Start.CameraAt(Observed.View, index)));

    /// <summary>Of a change that the background showed.</summary>
    public double KnownSigma { get; init; } = 1e-4;

    /// <summary>Of a travelling camera's turn, which parallax blurs.</summary>
    public double SwaySigma { get; init; } = 0.02;

    public double RestSigma { get; init; } = 0.01;

    public double TurnSigma { get; init; } = 0.1;

    public double ZoomSigma { get; init; } = 0.05;

    public double TravelSigma { get; init; } = 2;

    /// <summary>Nearly the absolute value, which prefers no change at all to a small one.</summary>
    public Loss SparseLoss { get; init; } = Loss.PseudoHuber(0.1);

    public int Span => 2;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (before, now, frame) = (frames[0].Cameras[Observed.View], frames[1].Cameras[Observed.View], frames[1].Frame);
        var change = CameraDelta.Between(before.Camera, now.Camera);
        for (var number = 0; number < CameraDelta.Count; number++)
        {
            var (expected, perSecond, loss) = (Observed.Moves[frame], number) switch
            {
                (CameraMove.Turning, CameraDelta.Pan or CameraDelta.Tilt) => (0, TurnSigma, SparseLoss),
                (CameraMove.Turning, CameraDelta.Zoom) => (0, ZoomSigma, SparseLoss),
                (CameraMove.Resting, CameraDelta.Pan or CameraDelta.Tilt or CameraDelta.Zoom) => (0, RestSigma, SparseLoss),
                (CameraMove.Travelling, >= CameraDelta.Place) => (0, TravelSigma, Loss.Squared),
                (CameraMove.Travelling, < CameraDelta.Zoom) => (changes[frame][number], SwaySigma, Loss.PseudoHuber(1)),
                _ => (changes[frame][number], KnownSigma, Loss.Squared),
            };
            var sigma = perSecond * (frames[1].Seconds - frames[0].Seconds);
            var error = (change[number] - expected) / sigma;
            if (residuals.AddResidual(error * error, loss))
            {
                residuals.ByCameraDelta(before, number, -1 / sigma);
                residuals.ByCameraDelta(now, number, 1 / sigma);
                residuals.CommitRow(error);
            }
        }
    }
}
