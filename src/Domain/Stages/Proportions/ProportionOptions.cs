namespace MocapWeb.Domain.Proportions;

/// <summary>The tuning of Peng and Li's estimate of bone lengths from one view.</summary>
internal sealed record ProportionOptions
{
    /// <summary>The sigma of the window over which keypoints are smoothed.</summary>
    public double SmoothingSeconds { get; init; } = 0.025;

    /// <summary>A keypoint that is less sure is not used.</summary>
    public double ClearConfidence { get; init; } = 0.5;

    /// <summary>Of a stance shin's length in the picture. The paper takes the very longest, which noise inflates.</summary>
    public int ShinPercentile { get; init; } = 85;

    /// <summary>Of a bone's bounds over the frames. The paper takes the greatest, which one bad frame would spoil.</summary>
    public int BoundPercentile { get; init; } = 90;

    /// <summary>A longer shot is sampled.</summary>
    public int MostFrames { get; init; } = 400;

    /// <summary>A bound that is off typical by a larger share than this comes of a bone never seen side-on, or of a bad track.</summary>
    public double Believable { get; init; } = 0.2;
}
