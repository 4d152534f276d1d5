namespace MocapWeb.Domain.Solving.Observations;

/// <summary>What is known of a view's focal length in its first frame.</summary>
/// <param name="LogSigma">The standard deviation of its logarithm.</param>
/// <param name="IsKnown">False for a mere typical value, which clear evidence may overrule.</param>
internal sealed record FocalLengthObservation(int View, double Pixels, double LogSigma, bool IsKnown) : Observation;
