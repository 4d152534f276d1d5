namespace MocapWeb.Vision.Tracking.Keyframes.Transfer;

/// <summary>How joints are transferred from the marked frames to the rest. Pixels are those of the figure's window.</summary>
internal sealed record TransferOptions
{
    /// <summary>The marked frames that each frame is fitted from.</summary>
    public int KeysAFrame { get; init; } = 3;

    /// <summary>A pixel of mismatch for this long costs as much as a jump of one pixel.</summary>
    public double JumpSeconds { get; init; } = 0.004;

    /// <summary>Fits whose mismatch is within about this of the chosen one's are averaged with it.</summary>
    public float BlendMismatch { get; init; } = 0.15f;

    /// <summary>They must also lie within about this of it.</summary>
    public float BlendPixels { get; init; } = 4;

    /// <summary>The mismatch, above the take's usual, at which confidence is halved.</summary>
    public float DoubtfulPixels { get; init; } = 1.5f;

    /// <summary>Of trading a limb's sides against what the shapes say, in pixels a step of acceleration.</summary>
    public double SwapCost { get; init; } = 0.5;

    /// <summary>Shoulders further apart than this are not seen from the side, and each pixel more makes the shapes surer.</summary>
    public float SideOnPixels { get; init; } = 8;

    /// <summary>How far a joint's patch may move it.</summary>
    public int PatchReachPixels { get; init; } = 3;

    /// <summary>How far a mark is usually off.</summary>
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
