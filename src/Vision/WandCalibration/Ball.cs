using System.Numerics;

namespace MocapWeb.Vision.WandCalibration;

/// <summary>Something round, and vivid or bright, in one frame. Lengths are in the source's pixels.</summary>
/// <param name="Radius">The smaller, since motion stretches the other.</param>
/// <param name="Hue">A unit vector around the colour wheel; zero for white.</param>
/// <param name="Saturation">From 0 to 1. It tells an orange ball from a knee.</param>
internal readonly record struct Ball(Vector2 Place, float Radius, Vector2 Hue, float Saturation)
{
    /// <summary>Within 25°, or both white.</summary>
    public static bool AreAlike(Vector2 hue, Vector2 other) => Vector2.DistanceSquared(hue, other) < 0.19f;

    public bool LooksLike(Ball other) => AreAlike(Hue, other.Hue) && Math.Abs(Saturation - other.Saturation) < 0.2f;

    public bool IsAsLargeAs(float radius) => Radius < 2 * radius && radius < 2 * Radius;
}
