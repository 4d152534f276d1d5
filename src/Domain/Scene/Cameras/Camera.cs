using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Cameras;

/// <summary>A camera that looks along +Z with Y down.</summary>
public readonly record struct Camera(int Width, int Height, double FocalPixels, Rigid CameraFromWorld)
{
    /// <summary>The diagonal of a 36 × 24 mm frame, by which equivalent focal lengths are defined.</summary>
    private const double FullFrameDiagonalMillimetres = 43.267;

    /// <summary>Null for a pinhole whose axis passes through the middle of the picture.</summary>
    public Optics? Optics { get; init; }

    public Vec3 Position => CameraFromWorld.Inverse().Translation;

    /// <summary>The principal point, in pixels.</summary>
    internal Vec3 Centre => new(Width / 2.0 + (Optics?.CentreX ?? 0), Height / 2.0 + (Optics?.CentreY ?? 0), 0);

    public static double FocalPixelsOf(double equivalentMillimetres, int width, int height) =>
        equivalentMillimetres / FullFrameDiagonalMillimetres * double.Hypot(width, height);

    internal (double X, double Y) Project(Vec3 world)
    {
        var point = CameraFromWorld * world;
        var pixel = Centre + FocalPixels * (Optics?.Bend(point / point.Z) ?? point / point.Z);
        return (pixel.X, pixel.Y);
    }

    /// <summary>The unit direction, in the world, from the camera through a pixel.</summary>
    public Vec3 RayThrough(double x, double y) => CameraFromWorld.Rotation.Inverse() * Direction(x, y).Normalised();

    /// <summary>From the axes of a line of sight, whose Z passes through a pixel. The lens's optics are ignored.</summary>
    internal Quat CameraFromSight(double x, double y) => Quat.Between(Vec3.UnitZ, new(x - Width / 2.0, y - Height / 2.0, FocalPixels));

    internal Quat WorldFromSight(double x, double y) => CameraFromWorld.Rotation.Inverse() * CameraFromSight(x, y);

    /// <summary>Of a camera's frames, the one that is turned least from the rest: a phone is often nudged as it starts to record.</summary>
    internal static Camera Usual(IReadOnlyList<Camera> frames)
    {
        const int Samples = 30;
        Camera[] some = [.. frames.Where((_, frame) => frame % (1 + frames.Count / Samples) == 0)];
        return some.MinBy(camera => some.Sum(other => camera.CameraFromWorld.Rotation.AngleTo(other.CameraFromWorld.Rotation)));
    }

    /// <summary>The same view of a world whose lengths are all multiplied by a factor.</summary>
    internal Camera Scaled(double factor) => this with { CameraFromWorld = CameraFromWorld with { Translation = CameraFromWorld.Translation * factor } };

    /// <summary>The same view of a world that is given other axes.</summary>
    internal Camera In(Rigid newFromWorld) => this with { CameraFromWorld = CameraFromWorld * newFromWorld.Inverse() };

    /// <summary>The point in the world that lies behind a pixel, so far along the camera's axis.</summary>
    internal Vec3 PointAt(double x, double y, double depth) => CameraFromWorld.Inverse() * (Direction(x, y) * depth);

    /// <summary>Through a pixel, as (x, y, 1) in the camera's axes.</summary>
    internal Vec3 Direction(double x, double y)
    {
        var bent = ((new Vec3(x, y, 0) - Centre) / FocalPixels) with { Z = 1 };
        return Optics?.Straighten(bent) ?? bent;
    }
}
