namespace MocapWeb.Domain.Rigs;

/// <summary>One number of a subject's shape, most often a length in metres, and its normal distribution among subjects.</summary>
internal sealed record ShapeParameter(string Name, double Mean, double Sigma)
{
    /// <summary>Another parameter that moves this one's mean, and by how much for each unit of its own.</summary>
    public (int Parameter, double Slope)? Follows { get; init; }

    /// <summary>Beyond this many sigmas the prior lets go, so that an unusual subject keeps their own shape.</summary>
    public double OutlierSigmas { get; init; } = 3;
}
