namespace MocapWeb.Domain.Solving.Observations;

/// <summary>The pictures show one of a subject's shape parameters to be at least so long.</summary>
internal sealed record LengthBoundObservation(int Subject, int Parameter, double Metres) : Observation;
