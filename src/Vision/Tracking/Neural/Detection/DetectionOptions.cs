namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>How people are searched for, and when a pose is accepted. Radii are those of the circle that holds the body.</summary>
internal sealed record DetectionOptions
{
    /// <summary>Low, since the pose estimator checks each detection anyway.</summary>
    public float LeastDetectorScore { get; init; } = 0.3f;

    /// <summary>The least that a keypoint gets: a hidden joint's guessed place is still some evidence.</summary>
    public float HiddenConfidence { get; init; } = 0.05f;

    /// <summary>Under this a crop is taken to hold nobody.</summary>
    public float LeastPresence { get; init; } = 0.5f;

    /// <summary>On a person in plain view, presence is near 1. On a bare floor it can be as high, so the spread counts too.</summary>
    public float SurePresence { get; init; } = 0.9f;

    /// <summary>The plain and mirrored passes are about 0.02 apart on a person in plain view, and seldom agree on anything else.</summary>
    public float SureSpreadRadii { get; init; } = 0.07f;

    /// <summary>Blending exchanges sides only if that brings each point this much closer, so that noise in a side view does not.</summary>
    public float SwapGainRadii { get; init; } = 0.03f;

    /// <summary>How often the detector may run while the performer is missing.</summary>
    public double UrgentSearchesASecond { get; init; } = 15;

    /// <summary>How often it may run otherwise.</summary>
    public double IdleSearchesASecond { get; init; } = 4;

    /// <summary>As a share of a tile's side.</summary>
    public float TileOverlap { get; init; } = 0.3f;

    /// <summary>A sample of a tile has changed if its RGB, from 0 to 1, is further than this from the last search's.</summary>
    public float TileChangeColourDistance { get; init; } = 0.12f;

    /// <summary>Between searches of a tile in which a whole person's worth has changed.</summary>
    public double ChangedTileWaitSeconds { get; init; } = 0.1;

    /// <summary>Between searches of a tile in which nothing has.</summary>
    public double UnchangedTileWaitSeconds { get; init; } = 10;
}
