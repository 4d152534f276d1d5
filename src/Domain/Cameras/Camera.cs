using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Cameras;

/// <summary>A pinhole that looks along +Z with Y down, its axis through the middle of the picture.</summary>
public readonly record struct Camera(int Width, int Height, double FocalPixels, Rigid CameraFromWorld)
{
    /// <summary>The diagonal of a 36 × 24 mm frame, by which equivalent focal lengths are defined.</summary>
    private const double FullFrameDiagonalMillimetres = 43.267;

    public Vec3 Position => CameraFromWorld.Inverse().Translation;

    public static double FocalPixelsOf(double equivalentMillimetres, int width, int height) =>
        equivalentMillimetres / FullFrameDiagonalMillimetres * double.Hypot(width, height);

    public (double X, double Y) Project(Vec3 world)
    {
        var point = CameraFromWorld * world;
        return (Width / 2.0 + FocalPixels * point.X / point.Z, Height / 2.0 + FocalPixels * point.Y / point.Z);
    }

    /// <summary>The same view of a world whose lengths are all multiplied by a factor.</summary>
    internal Camera Scaled(double factor) => this with { CameraFromWorld = CameraFromWorld with { Translation = CameraFromWorld.Translation * factor } };

    /// <summary>The point in the world that lies behind a pixel, so far along the camera's axis.</summary>
    internal Vec3 PointAt(double x, double y, double depth) =>
        CameraFromWorld.Inverse() * (new Vec3(x - Width / 2.0, y - Height / 2.0, FocalPixels) * (depth / FocalPixels));

    /// <summary>The unit direction, in the world, from the camera through a pixel.</summary>
    public Vec3 RayThrough(double x, double y) =>
        CameraFromWorld.Rotation.Inverse() * new Vec3(x - Width / 2.0, y - Height / 2.0, FocalPixels).Normalised();
}
