namespace MocapWeb.Vision.Tracking.Keyframes;

/// <summary>
/// How the keyframe tracker finds the figure, its edges and its joints. Its cache does not record these, so a sweep must run without one.
/// </summary>
internal sealed record KeyframeOptions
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

    /// <summary>How far a joint's patch may move it, in the window.</summary>
    public int PatchReachPixels { get; init; } = 3;

    /// <summary>How far a mark is usually off, in the window.</summary>
    public float MarkErrorPixels { get; init; } = 1.5f;

    /// <summary>The mean squared difference in colour that is only noise.</summary>
    public float PatchNoise { get; init; } = 30;

    /// <summary>A patch has not moved if its difference is under this share of its own contrast.</summary>
    public float UnmovedContrastShare { get; init; } = 0.1f;

    /// <summary>The difference must also be under this share of that at the transferred place.</summary>
    public float UnmovedRivalShare { get; init; } = 0.3f;

    /// <summary>How many marked frames are asked whether a joint is still where they have it.</summary>
    public int Witnesses { get; init; } = 6;
}
