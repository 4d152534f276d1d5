using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Cameras;

/// <summary>
/// A camera's rotation as a tripod head makes it, in radians: a pan to the right about the vertical, a tilt downward,
/// then a roll. All zero looks along −Z.
/// </summary>
internal readonly record struct CameraEuler(double Pan, double Tilt, double Roll)
{
    public Quat CameraFromWorld => Turn(Vec3.UnitZ, Roll) * Turn(Vec3.UnitX, Math.PI + Tilt) * Turn(Vec3.UnitY, Pan);

    public static CameraEuler Along(Vec3 direction) =>
        new(Math.Atan2(direction.X, -direction.Z), Math.Atan2(-direction.Y, double.Hypot(direction.X, direction.Z)), 0);

    public static CameraEuler Of(Quat cameraFromWorld)
    {
        var level = Along(cameraFromWorld.Inverse() * Vec3.UnitZ);
        return level with { Roll = (cameraFromWorld * level.CameraFromWorld.Inverse()).ToRotationVector().Z };
    }

    /// <summary>The whole quarter turns about a camera's axis that would stand its picture upright in a level world.</summary>
    public static Quat UprightFromCamera(in Camera camera) =>
        Turn(Vec3.UnitZ, -Math.PI / 2 * Math.Round(Of(camera.CameraFromWorld.Rotation).Roll / (Math.PI / 2)));

    /// <summary>The axes about which the world seems to turn as the pan, the tilt and the roll grow.</summary>
    public (Vec3 Pan, Vec3 Tilt, Vec3 Roll) Axes() => (Vec3.UnitY, Turn(Vec3.UnitY, -Pan) * Vec3.UnitX, CameraFromWorld.Inverse() * Vec3.UnitZ);

    private static Quat Turn(Vec3 axis, double radians) => Quat.FromRotationVector(axis * radians);
}
