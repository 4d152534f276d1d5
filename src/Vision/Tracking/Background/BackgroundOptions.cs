namespace MocapWeb.Vision.Tracking.Background;

/// <summary>How the background is tracked. Pixels are those of the shrunken picture.</summary>
internal sealed record BackgroundOptions
{
    public int LongSidePixels { get; init; } = 640;

    /// <summary>Of the grid that gives one corner a cell.</summary>
    public int CellsOnLongSide { get; init; } = 14;

    /// <summary>The least eigenvalue of a corner's gradients, in OpenCV's scale; a blank wall's noise stays under it.</summary>
    public double LeastCornerStrength { get; init; } = 1e-4;

    /// <summary>The mean difference in grey levels beyond which a patch is taken to be hidden.</summary>
    public float HiddenDifference { get; init; } = 20;

    /// <summary>How far a point may lie from where the homography puts it.</summary>
    public double InlierPixels { get; init; } = 1;

    /// <summary>With fewer, a frame has no match.</summary>
    public int LeastPoints { get; init; } = 10;

    /// <summary>That are stored for a frame.</summary>
    public int MostPairs { get; init; } = 32;

    /// <summary>A reference frame that keeps less than this share of its points is given up.</summary>
    public double LeastKept { get; init; } = 0.6;

    public int MostReferences { get; init; } = 24;

    /// <summary>A camera counts as still while its points stay within this of their reference.</summary>
    public double StillPixels { get; init; } = 0.25;

    /// <summary>Around a corner, a shift of half a pixel changes many samples by more grey levels than this, and noise does not.</summary>
    public int StillNoiseLevels { get; init; } = 5;

    /// <summary>The share of those samples that may change under a still camera.</summary>
    public double StillChangedShare { get; init; } = 0.05;

    /// <summary>A creep too slow for that test is caught by tracking properly this often.</summary>
    public double StillSeconds { get; init; } = 0.2;
}
