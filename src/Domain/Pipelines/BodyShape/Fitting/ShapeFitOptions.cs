namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>The tuning of the fit of a body's surface to masks and matched points.</summary>
internal sealed record ShapeFitOptions
{
    /// <summary>One a round: how large a residual may be before it is doubted. They narrow as the body nears the performer.</summary>
    public double[] TolerancesMetres { get; init; } = [0.06, 0.05, 0.035, 0.025, 0.02, 0.015, 0.015];

    /// <summary>So many of the last rounds are run again after poor pictures have been dropped.</summary>
    public int RefitRounds { get; init; } = 4;

    /// <summary>Far more than one residual's error, since some twenty neighbours share that error.</summary>
    public double SigmaMetres { get; init; } = 0.035;

    /// <summary>How far from the body's outline the mask's edge is sought.</summary>
    public float OutlineReachMetres { get; init; } = 0.1f;

    /// <summary>Of the most that this edge may face away from the outline's normal, and still be the same edge.</summary>
    public float LeastEdgeCosine { get; init; } = 0.6f;

    /// <summary>A matched point further than this from the surface is ignored.</summary>
    public float PointReachMetres { get; init; } = 0.09f;

    /// <summary>A mask that the fitted body overlaps less than this shows too little of the performer, or something else besides.</summary>
    public double LeastOverlap { get; init; } = 0.68;

    /// <summary>With fewer matched points the user is told that the outline alone was fitted.</summary>
    public int FewestPointsAFrame { get; init; } = 20;
}
