namespace MocapWeb.Domain.Geometry;

/// <summary>A rotation, then a translation. Name each for both frames, as in <c>cameraFromWorld</c>.</summary>
public readonly record struct Rigid(Quat Rotation, Vec3 Translation)
{
    internal static Rigid Identity => new(Quat.Identity, Vec3.Zero);

    public static Vec3 operator *(Rigid transform, Vec3 point) => transform.Rotation * point + transform.Translation;

    public static Rigid operator *(Rigid a, Rigid b) => new(a.Rotation * b.Rotation, a * b.Translation);

    internal Rigid Inverse() => new(Rotation.Inverse(), -(Rotation.Inverse() * Translation));
}
