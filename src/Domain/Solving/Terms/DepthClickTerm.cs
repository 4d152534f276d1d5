using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// A clicked bone's end stays on the side it was given. The pull is strong but bounded, so that where a click and the
/// joint limits cannot both be met, the click gives way.
/// </summary>
internal sealed class DepthClickTerm(DepthHolds holds) : ITerm
{
    /// <summary>A person who can tell the side sees the bone lean at least this sine out of the picture's plane.</summary>
    private const double ClickedSine = 0.12;

    private const double Sigma = 0.01;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var moment = moments[0];
        foreach (var joint in holds.Joints)
        {
            if (holds[moment.Frame, joint] is not { Sign: not 0 } hold)
            {
                continue;
            }

            var (start, end, eye) = (Site.At(joint), Build.Ends[(int)joint], moment.Camera.Position);
            var (toStart, toEnd) = (moment.Body[start] - eye, moment.Body[end] - eye);
            var scale = hold.Sign / (Sigma * Build.TypicalLengths[(int)joint]);
            var error = (toEnd.Length - toStart.Length) * scale - (hold.Clicked ? ClickedSine / Sigma : 0);
            if (error < 0 && residuals.Charge(error * error, Loss.Soft(3)))
            {
                residuals.ByPoint(moment, end, toEnd.Normalised() * scale);
                residuals.ByPoint(moment, start, toStart.Normalised() * -scale);
                residuals.ByCamera(moment, default, (toEnd.Normalised() - toStart.Normalised()) * scale);
                residuals.Close(error);
            }
        }
    }
}
