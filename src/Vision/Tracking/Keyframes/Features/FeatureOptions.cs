namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>How the figure and its edges are found. The feature cache does not record these, so a sweep must run without one.</summary>
internal sealed record FeatureOptions
{
    /// <summary>The video is read at this size, unless that leaves the figure too small.</summary>
    public int LongSidePixels { get; init; } = 640;

    public int LargestLongSidePixels { get; init; } = 1920;

    /// <summary>Of 255, by which noise and compression may move a colour of the background.</summary>
    public int NoiseLevels { get; init; } = 18;

    /// <summary>A shadow dims all three channels alike, to no less than this share.</summary>
    public float DarkestShadow { get; init; } = 0.6f;

    /// <summary>How many times commoner a colour must be on the figure than off it, to count by itself.</summary>
    public float TellingOdds { get; init; } = 6;

    /// <summary>Likewise, to count where the background is hidden.</summary>
    public float PossibleOdds { get; init; } = 0.3f;

    /// <summary>As a share of the figure's height, how far from its blob a limb may lie.</summary>
    public float LimbMargin { get; init; } = 0.15f;

    /// <summary>With the next, Canny's thresholds on a Sobel gradient.</summary>
    public double WeakEdge { get; init; } = 40;

    public double StrongEdge { get; init; } = 90;

    /// <summary>Between edge elements, in the figure's window.</summary>
    public int EdgeSpacingPixels { get; init; } = 3;

    /// <summary>In choosing each frame's blob: for each second in which the figure is absent.</summary>
    public double AbsenceCost { get; init; } = 10;

    /// <summary>For each second and each factor of e by which a blob falls short of half the figure's area.</summary>
    public double ShortfallCost { get; init; } = 5;

    /// <summary>For coming or going.</summary>
    public double EntryCost { get; init; } = 2;

    /// <summary>For each body length jumped.</summary>
    public double JumpCost { get; init; } = 2;
}
