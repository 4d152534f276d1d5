namespace MocapWeb.Domain.Geometry;

/// <summary>A line of sight.</summary>
/// <param name="Direction">Of unit length.</param>
/// <param name="Weight">The inverse variance of a point's distance from it, in any common unit.</param>
internal readonly record struct Ray(Vec3 Origin, Vec3 Direction, double Weight = 1)
{
    /// <summary>How far a point lies from the ray.</summary>
    public double Miss(Vec3 point) => (point - Origin).Dot(Direction) > 0 ? (point - Origin).Across(Direction).Length : (point - Origin).Length;

    /// <summary>The signed distance between this line and another.</summary>
    internal double Gap(in Ray other) => (other.Origin - Origin).Dot(Direction.Cross(other.Direction).Normalised());
}

internal static class Triangulation
{
    /// <summary>The point nearest to some rays by least squares. Null if they are too few or parallel.</summary>
    public static Vec3? Meet(ReadOnlySpan<Ray> rays)
    {
        // Σ w (I − d dᵀ) x = Σ w (I − d dᵀ) o, by Cramer's rule, since this runs for every joint of every frame.
        var (x, y, z, right, total) = (Vec3.Zero, Vec3.Zero, Vec3.Zero, Vec3.Zero, 0.0);
        foreach (var (origin, direction, weight) in rays)
        {
            x += weight * Vec3.UnitX.Across(direction);
            y += weight * Vec3.UnitY.Across(direction);
            z += weight * Vec3.UnitZ.Across(direction);
            (right, total) = (right + weight * origin.Across(direction), total + weight);
        }

        var determinant = x.Dot(y.Cross(z));
        return determinant > 1e-9 * total * total * total
            ? new Vec3(right.Dot(y.Cross(z)), right.Dot(z.Cross(x)), right.Dot(x.Cross(y))) / determinant
            : null;
    }
}
