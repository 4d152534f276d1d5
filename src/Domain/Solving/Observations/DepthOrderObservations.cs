using System.Collections.Immutable;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>Which end of one bone a person says is nearer to a view's camera.</summary>
/// <param name="LengthMetres">The bone's usual length.</param>
/// <param name="Frames">The sign is 1 where the end is further than the start, −1 where it is nearer, and 0 where nothing is said.</param>
internal sealed record DepthOrderObservations(
    int Subject, int View, Locator Start, Locator End, double LengthMetres, ImmutableArray<(sbyte Sign, bool IsClicked)> Frames) : Observation;
