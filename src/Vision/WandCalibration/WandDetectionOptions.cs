namespace MocapWeb.Vision.WandCalibration;

/// <summary>What counts as a ball, and which two balls as the bar's ends.</summary>
internal sealed record WandDetectionOptions
{
    public int LongSidePixels { get; init; } = 1920;

    /// <summary>Between a vivid pixel's highest and lowest channels, in levels of 255.</summary>
    public int LeastChroma { get; init; } = 50;

    /// <summary>Most skin has less.</summary>
    public float LeastSaturation { get; init; } = 0.42f;

    /// <summary>A pixel with this much in every channel is lit white.</summary>
    public int WhiteLevel { get; init; } = 225;

    /// <summary>In a ball, each of two pixels by two.</summary>
    public int LeastCells { get; init; } = 5;

    /// <summary>The share of its ellipse that a ball fills.</summary>
    public float LeastFill { get; init; } = 0.88f;

    /// <summary>Of that ellipse by motion blur: its long axis over its short one.</summary>
    public float MostStretch { get; init; } = 2.5f;

    /// <summary>A ball's largest radius, as a share of the picture's diagonal.</summary>
    public float LargestShare { get; init; } = 0.06f;

    /// <summary>How far a ball may lie from where it was, while its velocity is unknown.</summary>
    public float FirstReachRadii { get; init; } = 8;

    /// <summary>How far it may then lie from its linear prediction.</summary>
    public float ReachRadii { get; init; } = 4;

    /// <summary>A ball that is at one spot in this share of the frames is part of the room.</summary>
    public double BackgroundShare { get; init; } = 0.15;

    /// <summary>The side of such a spot.</summary>
    public float SpotPixels { get; init; } = 4;

    /// <summary>For which a ball, or a pair, must be seen without a gap.</summary>
    public int LeastRunFrames { get; init; } = 5;

    /// <summary>Between the bar's ends.</summary>
    public float LeastApartRadii { get; init; } = 3;
}
