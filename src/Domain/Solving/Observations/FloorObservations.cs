using System.Collections.Immutable;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>How a subject meets the floor.</summary>
/// <param name="Solid">Points that cannot go under it, each with the thickness of flesh between it and the floor.</param>
/// <param name="Soles">Points that may stand on it. The X axis of each one's joint then lies level.</param>
/// <param name="Weights">By frame and sole, from 0 to 1: how surely it stands on the floor.</param>
/// <param name="MayBeOnStep">Whether a sole that resists coming down may be on a low step, and should be let go.</param>
internal sealed record FloorObservations(
    int Subject, ImmutableArray<(Locator Locator, double Clearance)> Solid, ImmutableArray<Locator> Soles, FrameTable<float> Weights, bool MayBeOnStep)
    : Observation;
