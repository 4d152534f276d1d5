using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Cameras;

/// <summary>A camera as seven numbers that change independently: pan, tilt, roll, the logarithm of its focal length, and its place.</summary>
internal static class CameraDelta
{
    public const int Pan = 0, Tilt = 1, Roll = 2, Zoom = 3, Place = 4, Count = 7;

    public static Camera Steered(this Camera camera, ReadOnlySpan<double> change)
    {
        var aim = CameraEuler.Of(camera.CameraFromWorld.Rotation);
        var rotation = new CameraEuler(aim.Pan + change[Pan], aim.Tilt + change[Tilt], aim.Roll + change[Roll]).CameraFromWorld;
        var place = camera.Position + new Vec3(change[Place], change[Place + 1], change[Place + 2]);
        return camera with { FocalPixels = camera.FocalPixels * Math.Exp(change[Zoom]), CameraFromWorld = new(rotation, -(rotation * place)) };
    }

    /// <summary>The change that steers one camera into another.</summary>
    public static double[] Between(in Camera from, in Camera to)
    {
        var (before, after, shift) = (CameraEuler.Of(from.CameraFromWorld.Rotation), CameraEuler.Of(to.CameraFromWorld.Rotation), to.Position - from.Position);
        return
        [
            Math.IEEERemainder(after.Pan - before.Pan, Math.Tau), after.Tilt - before.Tilt, Math.IEEERemainder(after.Roll - before.Roll, Math.Tau),
            Math.Log(to.FocalPixels / from.FocalPixels), shift.X, shift.Y, shift.Z,
        ];
    }
}
