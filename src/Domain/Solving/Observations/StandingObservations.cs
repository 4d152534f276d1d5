using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>A subject who stands at rest in one frame.</summary>
/// <param name="Soles">The points that bear the weight.</param>
/// <param name="Spread">From one foot to the other, over the floor; zero on one foot.</param>
/// <param name="Weight">From 0 to 1, as the subject comes to rest.</param>
internal sealed record QuietStance(ImmutableArray<Locator> Soles, Vec3 Spread, double Weight);

/// <summary>The frames in which a subject stands at rest; null in the others.</summary>
/// <param name="Back">The segment that is then upright.</param>
internal sealed record StandingObservations(int Subject, Segment Back, ImmutableArray<QuietStance?> Stances) : Observation;
