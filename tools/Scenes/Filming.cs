using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes;

/// <summary>A fixed camera that stands just far enough off to keep the whole performance in its picture.</summary>
public sealed record Filming
{
    public int Width { get; init; } = 1280;
    public int Height { get; init; } = 720;
    public double FramesPerSecond { get; init; } = 30;
    public double FocalLengthMillimetres { get; init; } = 28;

    /// <summary>Where it stands: 0 is on +Z, in front of the rest pose, and 90 on +X, at the performer's left.</summary>
    public double AzimuthDegrees { get; init; } = 50;

    public double HeightMetres { get; init; } = 1.4;
    public double RollDegrees { get; init; }

    /// <summary>The tracker's errors as a multiple of a real one's; 0 gives exact keypoints.</summary>
    public double Noise { get; init; } = 1;

    public int Seed { get; init; } = 1;

    internal Camera Frame(IReadOnlyList<Vec3> points)
    {
        var middle = new Vec3(Middle(0), Middle(1), Middle(2));
        double Middle(int axis) => (points.Min(point => point[axis]) + points.Max(point => point[axis])) / 2;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(AzimuthDegrees));
        for (var distance = 2.5; ; distance *= 1.05)
        {
            var position = new Vec3(middle.X + sin * distance, HeightMetres, middle.Z + cos * distance);
            var rotation = Quat.Aligning(Vec3.UnitZ, middle - position, Vec3.UnitY, -Vec3.UnitY)
                * Quat.FromRotationVector(Vec3.UnitZ * double.DegreesToRadians(RollDegrees));
            var camera = new Camera(Width, Height, Camera.FocalPixelsOf(FocalLengthMillimetres, Width, Height), new Rigid(rotation, position).Inverse());
            if (points.All(point => (camera.CameraFromWorld * point).Z > 1.5 && Shows(camera.Project(point))))
            {
                return camera;
            }
        }
    }

    private bool Shows((double X, double Y) pixel) => Math.Abs(pixel.X / Width - 0.5) < 0.44 && Math.Abs(pixel.Y / Height - 0.5) < 0.4;
}
