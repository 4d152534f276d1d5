namespace MocapWeb.Domain.Optimisation;

/// <summary>
/// When to stop, and how to damp. Damping is a multiple of the identity, as all unknowns are metres or radians. Scaling it by
/// the diagonal would let the stiff smoothness terms freeze the slow changes that matter most.
/// </summary>
internal sealed record LevenbergMarquardtOptions
{
    public int MostIterations { get; init; } = 10;

    /// <summary>It has converged when a full step gains less than this share of the cost.</summary>
    public double Tolerance { get; init; } = 2e-3;

    public double FirstDamping { get; init; } = 30;

    public double LeastDamping { get; init; } = 0.1;

    public double MostDamping { get; init; } = 1e9;
}
