using System.Runtime.CompilerServices;

namespace MocapWeb.Domain.Geometry;

/// <summary>A point or direction in double precision, which System.Numerics lacks.</summary>
/// <remarks>The solver's inner loops are long enough to exhaust the compiler's budget for inlining, so the basic operations ask for it.</remarks>
public readonly record struct Vec3(double X, double Y, double Z)
{
    internal static Vec3 Zero => default;
    internal static Vec3 UnitX => new(1, 0, 0);
    internal static Vec3 UnitY => new(0, 1, 0);
    internal static Vec3 UnitZ => new(0, 0, 1);

    internal static readonly Vec3[] Axes = [UnitX, UnitY, UnitZ];

    public double Length => Math.Sqrt(Dot(this));

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(Vec3 a, double s) => new(a.X * s, a.Y * s, a.Z * s);

    public static Vec3 operator *(double s, Vec3 a) => a * s;
    public static Vec3 operator /(Vec3 a, double s) => a * (1 / s);

    internal static Vec3 Lerp(Vec3 from, Vec3 to, double share) => from + (to - from) * share;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vec3 Cross(Vec3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The unit vector of this direction; zero stays zero.</summary>
    internal Vec3 Normalised() => Length is > 1e-12 and var length ? this / length : Zero;

    /// <summary>The angle to another direction, in radians.</summary>
    internal double AngleTo(Vec3 other) => Math.Atan2(Cross(other).Length, Dot(other));

    /// <summary>What is left after removing the part along a unit axis.</summary>
    internal Vec3 Across(Vec3 axis) => this - axis * Dot(axis);

    /// <summary>Some unit vector at right angles to this one.</summary>
    internal Vec3 Perpendicular() => Cross(Math.Abs(X) < 0.7 * Length ? UnitX : UnitY).Normalised();
}
