using MocapWeb.Domain.Corrections;

namespace MocapWeb.Domain.Lifting;

/// <summary>The tuning of the step from 2D keypoints to bone directions in 3D.</summary>
internal sealed record LiftingOptions
{
    /// <summary>The lifter's input at an instant is a mean of the frames within at least twice this of it.</summary>
    public double BlurSeconds { get; init; } = 0.015;

    /// <summary>The error of a unit bone vector in the tracker's own 3D pose, along each axis.</summary>
    public float TrackerSigma { get; init; } = 0.3f;

    /// <summary>What the tracker's opinion of a bone's side counts for, beside the lifter's.</summary>
    public double TrackerShare { get; init; } = 0.5;

    /// <summary>The most that a bone's foreshortening in the picture counts for, beside the lifter, in how steep the bone is.</summary>
    public double PictureTrust { get; init; } = 0.3;

    /// <summary>A network's errors last about this long, so the frames within it count as one opinion.</summary>
    public double OpinionSeconds { get; init; } = 0.15;

    /// <summary>Of a limb's angles past their limits, when its sides are chosen.</summary>
    public double LimitSigmaRadians { get; init; } = 0.2;

    /// <summary>A limb's typical speed of turning, in radians a second.</summary>
    public double TurningSpeed { get; init; } = 4;

    public CorrectionOptions Corrections { get; init; } = new();
}
