using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Cameras;

/// <summary>
/// Intrinsics besides the focal length: the principal point and distortion, in OpenCV's model. They act on directions (x, y, 1) in the camera's axes.
/// </summary>
public sealed record Optics
{
    /// <summary>The principal point, in pixels from the middle of the picture.</summary>
    public double CentreX { get; init; }

    public double CentreY { get; init; }

    /// <summary>The vertical focal length over the horizontal one.</summary>
    public double Aspect { get; init; } = 1;

    /// <summary>Radial distortion: a direction at radius r moves to r (1 + K1 r² + K2 r⁴ + K3 r⁶).</summary>
    public double K1 { get; init; }

    public double K2 { get; init; }

    public double K3 { get; init; }

    /// <summary>Tangential distortion.</summary>
    public double P1 { get; init; }

    public double P2 { get; init; }

    /// <summary>Where a direction lands, in focal lengths from the principal point.</summary>
    internal Vec3 Bend(Vec3 direction)
    {
        var (x, y) = (direction.X, direction.Y);
        var squared = x * x + y * y;
        var radial = 1 + squared * (K1 + squared * (K2 + squared * K3));
        return new(x * radial + 2 * P1 * x * y + P2 * (squared + 2 * x * x), Aspect * (y * radial + 2 * P2 * x * y + P1 * (squared + 2 * y * y)), 1);
    }

    /// <summary>The gradient of one coordinate of <see cref="Bend"/> by the direction's x and y.</summary>
    internal Vec3 Slope(Vec3 direction, int axis)
    {
        var (x, y) = (direction.X, direction.Y);
        var squared = x * x + y * y;
        var (radial, growth) = (1 + squared * (K1 + squared * (K2 + squared * K3)), 2 * (K1 + squared * (2 * K2 + squared * 3 * K3)));
        var shear = growth * x * y + 2 * (P1 * x + P2 * y);
        return axis == 0
            ? new(radial + growth * x * x + 2 * P1 * y + 6 * P2 * x, shear, 0)
            : Aspect * new Vec3(shear, radial + growth * y * y + 6 * P1 * y + 2 * P2 * x, 0);
    }

    /// <summary>Undoes <see cref="Bend"/> by Newton's method. Past the radius where the polynomial folds back, it stops at the fold.</summary>
    internal Vec3 Straighten(Vec3 bent)
    {
        var direction = bent;
        for (var step = 0; step < 8; step++)
        {
            var (miss, across, down) = (Bend(direction) - bent, Slope(direction, 0), Slope(direction, 1));
            var determinant = across.Cross(down).Z;
            if (determinant < 0.05 || miss.Length < 1e-10)
            {
                break;
            }

            direction -= new Vec3(down.Y * miss.X - across.Y * miss.Y, across.X * miss.Y - down.X * miss.X, 0) / determinant;
        }

        return direction;
    }
}
