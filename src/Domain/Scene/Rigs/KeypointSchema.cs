using System.Collections.Immutable;

namespace MocapWeb.Domain.Rigs;

/// <summary>One point that a detector finds.</summary>
/// <param name="Locator">Where on the rig the detector sees it, which need not be a joint's centre.</param>
/// <param name="SigmaMetres">Its usual error. That grows with the subject's size in the picture, so it is stated at the subject.</param>
internal sealed record KeypointDefinition(string Name, Locator Locator, double SigmaMetres);

/// <summary>The points that a detector finds on a rig, in the order in which its observations list them.</summary>
internal sealed record KeypointSchema(ImmutableArray<KeypointDefinition> Points);
