using System.Collections.Immutable;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>The frames in which a subject is in free flight. In the others, it is taken to be carried by its feet.</summary>
/// <param name="Gravity">In the solver's metres a second squared.</param>
internal sealed record FlightObservations(int Subject, ImmutableArray<bool> Airborne, double Gravity) : Observation;
