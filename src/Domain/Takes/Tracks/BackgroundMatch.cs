using System.Numerics;

namespace MocapWeb.Domain.Cameras;

/// <summary>Points of the scenery that one frame shares with an earlier one.</summary>
/// <param name="FramesBack">How many frames earlier that reference frame is.</param>
/// <param name="Points">Each as x and y there, then x and y here, in pixels of the upright source video. They all move as one.</param>
/// <param name="Agreement">The share of all followed points that move so; low where near things slide past far ones.</param>
public sealed record BackgroundMatch(int FramesBack, Vector4[] Points, float Agreement);
