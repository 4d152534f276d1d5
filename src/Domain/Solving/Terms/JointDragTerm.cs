using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// A dragged joint's centre projects to where it was put, far more exactly than a tracker's keypoint does, but does not haul the body
/// after it.
/// </summary>
internal sealed class JointDragTerm(IEnumerable<JointDrag> drags, IReadOnlyList<double> times) : ITerm
{
    /// <summary>A steady hand, as a share of the picture's diagonal.</summary>
    private const double Sigma = 0.0005;

    private readonly ILookup<int, JointDrag> byFrame = drags.ToLookup(drag => drag.Frame);

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (moment, camera) = (moments[0], moments[0].Camera);
        foreach (var drag in byFrame[moment.Frame])
        {
            // A drag is one whole look, however short its frame.
            var weight = Objective.LookSeconds / times.Share(moment.Frame);
            Projection.Charge(moment, Site.At(drag.Joint), drag.X, drag.Y,
                Sigma * double.Hypot(camera.Width, camera.Height), Loss.Robust(8), weight, residuals);
        }
    }
}
