namespace MocapWeb.Vision.Tracking.Silhouettes.Masks;

/// <summary>How a frame's labelled pixels are cleaned into one performer's silhouette.</summary>
internal sealed record MaskOptions
{
    /// <summary>A figure's area is at least this share of the picture's long side, squared.</summary>
    public double LeastSide { get; init; } = 0.015;

    public double LeastAreaPixels { get; init; } = 40;

    /// <summary>The least share of the main piece's area that is a part of the body.</summary>
    public double LeastPiece { get; init; } = 0.01;

    /// <summary>The largest share of it that is a flaw, and not a gap between limbs.</summary>
    public double LargestFlaw { get; init; } = 0.015;

    /// <summary>How far a loose hand, head or foot may lie from the rest, in square roots of its area.</summary>
    public double WidestGap { get; init; } = 0.25;

    /// <summary>A piece where the performer last was counts as this many times its size.</summary>
    public double Loyalty { get; init; } = 8;

    /// <summary>Likewise if the user chose them.</summary>
    public double PickedLoyalty { get; init; } = 1000;
}
