namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>How detections are joined into tracklets, and tracklets into people. Radii are those of the circle that holds the body.</summary>
internal sealed record AssociationOptions
{
    /// <summary>Who are tracked at once; two at least.</summary>
    public int MostPeople { get; init; } = 4;

    /// <summary>Between the single passes that keep up with anyone but the performer.</summary>
    public double BystanderIntervalSeconds { get; init; } = 0.09;

    /// <summary>A tracklet ends once it has been lost for this long.</summary>
    public double GiveUpSeconds { get; init; } = 1.5;

    /// <summary>How far back someone who is found late can be followed.</summary>
    public double BufferSeconds { get; init; } = 3;

    /// <summary>The most that the frames kept for that may take.</summary>
    public long BufferBytes { get; init; } = 100_000_000;

    /// <summary>The largest Mahalanobis distance from a tracklet to a detection of its own.</summary>
    public float GateSigmas { get; init; } = 3.5f;

    /// <summary>Someone lost might be anywhere near, so a fit to them counts for less than one to someone just seen.</summary>
    public float LostPenaltySigmas { get; init; } = 1;

    /// <summary>With the next three, one standard deviation of a person's change from what was predicted. In RGB from 0 to 1.</summary>
    public float ColourSigma { get; init; } = 0.1f;

    public float LogSizeSigma { get; init; } = 0.25f;

    public float PlaceSigmaRadii { get; init; } = 0.2f;

    public float SpeedSigmaRadiiASecond { get; init; } = 1.5f;

    /// <summary>With the next, the time constant of a running mean.</summary>
    public double VelocityMemorySeconds { get; init; } = 0.1;

    public double AppearanceMemorySeconds { get; init; } = 1;

    /// <summary>An unseen person is expected to keep going for about this long.</summary>
    public double MomentumSeconds { get; init; } = 0.5;

    /// <summary>Tracklets that differ by less, and are never seen together, are one person.</summary>
    public float LookAlikeColourDistance { get; init; } = 0.15f;

    /// <summary>A tracklet that is slipping off someone may last this long beside the one that has found them anew.</summary>
    public double HandoverSeconds { get; init; } = 0.5;

    /// <summary>Anyone but the most prominent who is seen for less is a passer-by or a mistake.</summary>
    public double LeastPerformerSeconds { get; init; } = 1;
}
