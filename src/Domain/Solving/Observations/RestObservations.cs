using System.Collections.Immutable;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>When some of a subject's angles are out of sight and believed to be relaxed.</summary>
/// <param name="Freedoms">Indices into the rig's degrees of freedom.</param>
/// <param name="Weights">By frame, from 0 to 1.</param>
internal sealed record RestObservations(int Subject, ImmutableArray<int> Freedoms, ImmutableArray<double> Weights) : Observation;
