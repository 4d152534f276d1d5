using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Where the solver steers the camera, it does so smoothly, which carries the camera through a jump.</summary>
internal sealed class CameraSmoothnessTerm(CameraMove[] moves) : ITerm
{
    // Radians or log focal lengths, and metres, a second squared.
    private const double TurnSigma = 0.3, WalkSigma = 1;

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (early, late) = (Steering.Between(moments[0].Camera, moments[1].Camera), Steering.Between(moments[1].Camera, moments[2].Camera));
        var (a, b, c) = Series.SecondDifference(moments[0].Seconds, moments[1].Seconds, moments[2].Seconds);
        var (from, to, sigma) = moves[moments[1].Frame] switch
        {
            CameraMove.Resting or CameraMove.Turning => (0, Steering.Place, TurnSigma),
            CameraMove.Travelling => (Steering.Place, Steering.Count, WalkSigma),
            _ => (0, 0, 1.0),
        };
        for (var index = from; index < to; index++)
        {
            var error = (c * late[index] - a * early[index]) / sigma;
            if (residuals.Charge(error * error, Loss.Soft(2)))
            {
                residuals.BySteering(moments[0], index, a / sigma);
                residuals.BySteering(moments[1], index, b / sigma);
                residuals.BySteering(moments[2], index, c / sigma);
                residuals.Close(error);
            }
        }
    }
}
