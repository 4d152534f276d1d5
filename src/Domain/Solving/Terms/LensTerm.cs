using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>The focal length stays near what is known of the lens.</summary>
internal sealed class LensTerm(Lens lens) : ITerm
{
    public int Span => 0;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var error = Math.Log(residuals.Setting.FocalRatio) / lens.LogSigma;
        if (residuals.Charge(error * error, lens.IsKnown ? Loss.Squared : Loss.Soft(2)))
        {
            residuals.BySetting(Setting.LogFocal, 1 / lens.LogSigma);
            residuals.Close(error);
        }
    }
}
