using System.Numerics;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Shapes;

/// <summary>A multi-view sample: what the views show of the body in one of the take's frames.</summary>
/// <param name="Cloud">Points of its surface in the world, where several views gave any.</param>
public sealed record Exposure(int Frame, IReadOnlyList<Still> Stills, IReadOnlyList<Vec3> Cloud);

/// <summary>One view's sample: its person mask and its colours in one frame.</summary>
/// <param name="View">Its place among the motion's views.</param>
/// <param name="ColourAt">sRGB from 0 to 1 at a place in the source's pixels; null outside the picture.</param>
public sealed record Still(int View, PersonMask Mask, Func<Vector2, Vector3?> ColourAt);
