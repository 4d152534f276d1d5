using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Formats;

/// <summary>The rotation Rz(Z) Rx(X) Ry(Y), in degrees.</summary>
internal readonly record struct EulerZxy(double Z, double X, double Y)
{
    /// <summary>Of all the angles that give a rotation, those nearest to these, so that curves run on without jumps.</summary>
    public EulerZxy Follow(Quat rotation)
    {
        // The matrix's bottom row is (−cos X sin Y, sin X, cos X cos Y). Where cos X = 0, any Y will do.
        var row = rotation.Inverse() * Vec3.UnitZ;
        var cosX = double.Hypot(row.X, row.Z);
        var x = Degrees(row.Y, cosX);
        var y = cosX > 1e-7 ? Degrees(-row.X, row.Z) : Y;

        // With Y undone, the X axis lands on (cos Z, sin Z, 0).
        var (sinY, cosY) = Math.SinCos(double.DegreesToRadians(y));
        var axis = rotation * new Vec3(cosY, 0, sinY);
        var z = Degrees(axis.Y, axis.X);

        var (direct, flipped) = (Unwrap(z, x, y), Unwrap(z + 180, 180 - x, y + 180));
        return DistanceTo(direct) <= DistanceTo(flipped) ? direct : flipped;
    }

    private static double Degrees(double sin, double cos) => double.RadiansToDegrees(Math.Atan2(sin, cos));

    private static double Nearest(double degrees, double to) => to + Math.IEEERemainder(degrees - to, 360);

    private EulerZxy Unwrap(double z, double x, double y) => new(Nearest(z, Z), Nearest(x, X), Nearest(y, Y));

    private double DistanceTo(EulerZxy other) => Math.Abs(other.Z - Z) + Math.Abs(other.X - X) + Math.Abs(other.Y - Y);
}
