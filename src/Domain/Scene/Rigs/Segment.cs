using System.Collections.Immutable;

namespace MocapWeb.Domain.Rigs;

/// <summary>A line on a rig, from the middle of some locators to the middle of others.</summary>
internal sealed record Segment(ImmutableArray<Locator> Start, ImmutableArray<Locator> End);
