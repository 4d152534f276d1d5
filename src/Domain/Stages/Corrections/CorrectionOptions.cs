namespace MocapWeb.Domain.Corrections;

/// <summary>The tuning of how a drag spreads to the keypoints of the frames around it.</summary>
internal sealed record CorrectionOptions
{
    /// <summary>A drag fades out over this long on each side.</summary>
    public double FadeSeconds { get; init; } = 0.25;

    /// <summary>The sigma of the window whose median a drag's correction is measured from.</summary>
    public double MedianSeconds { get; init; } = 0.04;

    /// <summary>A drag further from the torso than so many diagonals of the box around the body is a slip of the hand.</summary>
    public double ReachExtents { get; init; } = 1.1;
}
