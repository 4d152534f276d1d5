using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// From frame to frame the camera changes as the background showed. What the background could not show is left to the
/// performer's feet and size, with a liking for standing still, so that a pan gets no needless zoom.
/// </summary>
internal sealed class CameraPathTerm(CameraMove[] moves, Estimate start) : ITerm
{
    // Radians, log focal lengths or metres, a second.
    private const double HeldSigma = 1e-4, SwaySigma = 0.02, RestSigma = 0.01, TurnSigma = 0.1, ZoomSigma = 0.05, WalkSigma = 2;

    private readonly Dictionary<int, double[]> changes = Enumerable.Range(1, start.Count - 1)
        .ToDictionary(index => start.Frames[index], index => Steering.Between(start.Cameras[index - 1], start.Cameras[index]));

    public int Span => 2;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (change, frame) = (Steering.Between(moments[0].Camera, moments[1].Camera), moments[1].Frame);
        for (var index = 0; index < Steering.Count; index++)
        {
            var (expected, perSecond, loss) = (moves[frame], index) switch
            {
                (CameraMove.Turning, Steering.Pan or Steering.Tilt) => (0, TurnSigma, Loss.Soft(0.1)),
                (CameraMove.Turning, Steering.Zoom) => (0, ZoomSigma, Loss.Soft(0.1)),
                (CameraMove.Resting, Steering.Pan or Steering.Tilt or Steering.Zoom) => (0, RestSigma, Loss.Soft(0.1)),
                (CameraMove.Travelling, >= Steering.Place) => (0, WalkSigma, Loss.Squared),
                (CameraMove.Travelling, < Steering.Zoom) => (changes[frame][index], SwaySigma, Loss.Soft(1)),
                _ => (changes[frame][index], HeldSigma, Loss.Squared),
            };
            var sigma = perSecond * (moments[1].Seconds - moments[0].Seconds);
            var error = (change[index] - expected) / sigma;
            if (residuals.Charge(error * error, loss))
            {
                residuals.BySteering(moments[0], index, -1 / sigma);
                residuals.BySteering(moments[1], index, 1 / sigma);
                residuals.Close(error);
            }
        }
    }
}
