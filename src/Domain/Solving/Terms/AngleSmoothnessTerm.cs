using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Solving.Evaluation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Angles change smoothly, above all the twists, which move no keypoint and would otherwise be free to spin.</summary>
internal sealed record AngleSmoothnessTerm(int Subject) : ITerm
{
    /// <summary>An angle's acceleration, in radians a second squared, for each radian of its usual spread.</summary>
    public double SigmaPerSpread { get; init; } = 100;

    /// <summary>A twist's sigma, as a share of a swing's.</summary>
    public double TwistShare { get; init; } = 0.4;

    public Loss Loss { get; init; } = Loss.PseudoHuber(2);

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (a, b, c) = Series.SecondDifference(frames[0].Seconds, frames[1].Seconds, frames[2].Seconds);
        var (first, middle, last) = (frames[0].Subjects[Subject], frames[1].Subjects[Subject], frames[2].Subjects[Subject]);
        var freedoms = middle.Skeleton.Rig.Freedoms;
        for (var index = 0; index < freedoms.Length; index++)
        {
            var sigma = SigmaPerSpread * freedoms[index].Sigma * (freedoms[index].IsTwist ? TwistShare : 1);
            var error = (a * first.Angles[index] + b * middle.Angles[index] + c * last.Angles[index]) / sigma;
            if (residuals.AddResidual(error * error, Loss))
            {
                residuals.ByAngle(first, index, a / sigma);
                residuals.ByAngle(middle, index, b / sigma);
                residuals.ByAngle(last, index, c / sigma);
                residuals.CommitRow(error);
            }
        }
    }
}
