using System.Collections.Immutable;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>When some points of a subject stay where they are, on whatever surface.</summary>
/// <param name="Weights">By frame and point, from 0 to 1.</param>
internal sealed record ContactObservations(int Subject, ImmutableArray<Locator> Points, FrameTable<float> Weights) : Observation;
