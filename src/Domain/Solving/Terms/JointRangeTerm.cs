using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each angle stays within its limits, and drifts to its relaxed value where nothing else decides it.</summary>
/// <param name="stances">By frame. Someone at rest whose legs are out of sight simply stands; the prior would hedge toward sitting.</param>
internal sealed class JointRangeTerm(Func<int, Keypoint, bool> shows, Stance?[] stances) : ITerm
{
    private const double LimitSigmaRadians = 0.02, UnseenSigmaRadians = 0.06;

    /// <summary>The guessed bones already know what is usual, so the pull is looser than an angle's spread.</summary>
    private const double Looseness = 1.5;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var angles = moments[0].Body.Posture.Angles;
        var frame = moments[0].Frame;
        var standing = shows(frame, Keypoint.LeftLeg) || shows(frame, Keypoint.RightLeg) ? 0 : stances[frame]?.Firmness ?? 0;
        for (var index = 0; index < angles.Length; index++)
        {
            var freedom = Freedom.All[index];
            var stiffness = 1 / (freedom.Sigma * Looseness) + (freedom.Joints[0] >= Joint.LeftUpLeg ? standing / UnseenSigmaRadians : 0);
            Pull(moments[0], index, angles[index] - freedom.Relaxed, 1 / stiffness, residuals);
            if (freedom.Excess(angles[index]) is not 0 and var excess)
            {
                Pull(moments[0], index, excess, LimitSigmaRadians, residuals);
            }
        }
    }

    private static void Pull(Moment moment, int freedom, double radians, double sigma, Residuals residuals)
    {
        if (residuals.Charge(radians * radians / (sigma * sigma), Loss.Squared))
        {
            residuals.ByAngle(moment, freedom, 1 / sigma);
            residuals.Close(radians / sigma);
        }
    }
}
