namespace MocapWeb.Domain.Geometry;

/// <summary>A rotation as a unit quaternion. <c>a * b</c> applies b first.</summary>
public readonly record struct Quat(double X, double Y, double Z, double W)
{
    internal static Quat Identity => new(0, 0, 0, 1);

    private Vec3 Vector => new(X, Y, Z);

    public static Quat operator *(Quat a, Quat b) =>
        From(a.W * b.Vector + b.W * a.Vector + a.Vector.Cross(b.Vector), a.W * b.W - a.Vector.Dot(b.Vector));

    public static Vec3 operator *(Quat rotation, Vec3 point)
    {
        var twice = 2 * rotation.Vector.Cross(point);
        return point + rotation.W * twice + rotation.Vector.Cross(twice);
    }

    /// <summary>The turn about a vector's direction by its length in radians.</summary>
    public static Quat FromRotationVector(Vec3 radians)
    {
        var angle = radians.Length;
        var (sin, cos) = Math.SinCos(angle / 2);
        return From(radians * (angle < 1e-9 ? 0.5 : sin / angle), cos);
    }

    /// <summary>The shortest turn that takes one direction to another.</summary>
    internal static Quat Between(Vec3 from, Vec3 to)
    {
        var axis = from.Cross(to).Normalised();
        return FromRotationVector((axis == Vec3.Zero ? from.Perpendicular() : axis) * from.AngleTo(to));
    }

    /// <summary>The turn that takes one direction exactly to its target, and a second as near as it can.</summary>
    internal static Quat Aligning(Vec3 first, Vec3 firstTarget, Vec3 second, Vec3 secondTarget)
    {
        var (swing, axis) = (Between(first, firstTarget), firstTarget.Normalised());
        var (from, to) = ((swing * second).Across(axis), secondTarget.Across(axis));
        return FromRotationVector(axis * Math.Atan2(from.Cross(to).Dot(axis), from.Dot(to))) * swing;
    }

    internal static Quat Slerp(Quat from, Quat to, double share) =>
        FromRotationVector((to * from.Inverse()).ToRotationVector() * share) * from;

    internal Quat Inverse() => new(-X, -Y, -Z, W);

    internal Quat Normalised()
    {
        var length = Math.Sqrt(Vector.Dot(Vector) + W * W);
        return From(Vector / length, W / length);
    }

    /// <summary>The axis times the angle in radians, the short way round.</summary>
    internal Vec3 ToRotationVector()
    {
        var sin = Vector.Length;
        var scale = sin < 1e-9 ? 2 : 2 * Math.Atan2(sin, Math.Abs(W)) / sin;
        return Vector * (W < 0 ? -scale : scale);
    }

    private static Quat From(Vec3 vector, double w) => new(vector.X, vector.Y, vector.Z, w);
}
