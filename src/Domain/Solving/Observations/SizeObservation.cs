using System.Collections.Immutable;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>A weighted sum of a subject's shape parameters, such as a standing height, is known.</summary>
internal sealed record SizeObservation(int Subject, ImmutableArray<(int Parameter, double Share)> Parts, double Metres) : Observation;
