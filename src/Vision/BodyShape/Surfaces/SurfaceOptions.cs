namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>How the surface is matched between views and through time. A step is one sample of a patch, and metres are at a height of 1.7 m.</summary>
internal sealed record SurfaceOptions
{
    /// <summary>It makes a patch 5 cm wide. Coarser pictures give larger patches.</summary>
    public double StepMetres { get; init; } = 0.004;

    /// <summary>Between points.</summary>
    public double SpacingMetres { get; init; } = 0.025;

    /// <summary>The correlation of a match.</summary>
    public float LeastQuality { get; init; } = 0.8f;

    /// <summary>That of each quarter of its patch.</summary>
    public float LeastQuarterQuality { get; init; } = 0.5f;

    /// <summary>Its uncertainty.</summary>
    public float MostSigmaSteps { get; init; } = 0.5f;

    /// <summary>The cosine of the most glancing line of sight that serves.</summary>
    public double LeastFacing { get; init; } = 0.3;

    /// <summary>Between the two lines of sight: nearer together they fix no depth.</summary>
    public double LeastRadians { get; init; } = 0.08;

    /// <summary>How far apart the two rays may pass, which is mostly the calibration's error.</summary>
    public double MostMissSteps { get; init; } = 5;

    /// <summary>How far a seed is searched for along the epipolar line.</summary>
    public int SearchAlongSteps { get; init; } = 18;

    public int SearchAcrossSteps { get; init; } = 3;

    /// <summary>A seed that is a chance likeness does not grow this many points.</summary>
    public int LeastGrown { get; init; } = 5;

    /// <summary>From each wanted frame to the two, one on either side, through which its points are followed.</summary>
    public double IntervalSeconds { get; init; } = 1.0 / 30;

    /// <summary>Between where time and the other view put a point.</summary>
    public float DisagreementSteps { get; init; } = 1;

    public double MostMetresPerSecond { get; init; } = 15;

    public double MostMetresPerSecondSquared { get; init; } = 200;

    /// <summary>How much a point's velocity about its bone may differ from its neighbours' mean.</summary>
    public double StrayMetresPerSecond { get; init; } = 0.2;

    public int LeastNeighbours { get; init; } = 2;
}
