using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>A view's focal length stays near what is known of the lens, and its distortion near none.</summary>
/// <param name="startPixels">The focal length that the mount's ratio multiplies.</param>
internal sealed class LensTerm(int view, Lens lens, double startPixels) : ITerm
{
    /// <summary>Phones correct nearly all of theirs; an action camera has −0.3, which takes clear evidence to reach.</summary>
    private const double DistortionSigma = 0.03;

    public int Span => 0;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var mount = residuals.Setting.Mounts[view];
        Pull(Mount.LogFocal, Math.Log(mount.FocalRatio * startPixels / lens.FocalPixels), lens.LogSigma, lens.IsKnown ? Loss.Squared : Loss.Soft(2), residuals);
        if (mount.Optics is { } optics)
        {
            Pull(Mount.Distortion, optics.K1, DistortionSigma, Loss.Soft(1), residuals);
        }
    }

    private void Pull(int unknown, double away, double sigma, Loss loss, Residuals residuals)
    {
        if (residuals.Charge(away * away / (sigma * sigma), loss))
        {
            residuals.BySetting(Setting.ColumnOf(view, unknown), 1 / sigma);
            residuals.Close(away / sigma);
        }
    }
}
