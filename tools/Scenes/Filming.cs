using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes;

/// <summary>A camera that starts just far enough off to keep the whole performance in its picture.</summary>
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

    /// <summary>See <see cref="Optics.K1"/>.</summary>
    public double Distortion { get; init; }

    /// <summary>When it starts to record, on the performance's clock, and for how long at most.</summary>
    public double StartSeconds { get; init; }

    public double Seconds { get; init; } = double.PositiveInfinity;

    /// <summary>At each time: degrees of pan and of tilt from where it started, and the ratio of its zoom.</summary>
    public Func<double, (double Pan, double Tilt, double Zoom)>? Steer { get; init; }

    /// <summary>Metres a second at which it is carried along.</summary>
    public Vec3 Velocity { get; init; }

    /// <summary>Whether the track comes with points of the scenery, as a video's does, or with joints alone.</summary>
    public bool ShowsBackground { get; init; } = true;

    /// <summary>The tracker's errors as a multiple of a real one's; 0 gives exact keypoints.</summary>
    public double Noise { get; init; } = 1;

    public int Seed { get; init; } = 1;

    /// <param name="frames">Each frame's time, and the points that it must show.</param>
    internal Camera[] Frame((double Seconds, Vec3[] Points)[] frames)
    {
        Vec3[] points = [.. frames.SelectMany(frame => frame.Points.Select(point => point - Velocity * frame.Seconds))];
        var middle = new Vec3(Middle(0), Middle(1), Middle(2));
        double Middle(int axis) => (points.Min(point => point[axis]) + points.Max(point => point[axis])) / 2;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(AzimuthDegrees));
        for (var distance = 2.5; ; distance *= 1.05)
        {
            var position = new Vec3(middle.X + sin * distance, HeightMetres, middle.Z + cos * distance);
            var rotation = Quat.Aligning(Vec3.UnitZ, middle - position, Vec3.UnitY, -Vec3.UnitY)
                * Quat.FromRotationVector(Vec3.UnitZ * double.DegreesToRadians(RollDegrees));
            var camera = new Camera(Width, Height, Camera.FocalPixelsOf(FocalLengthMillimetres, Width, Height), new Rigid(rotation, position).Inverse())
            {
                Optics = Distortion == 0 ? null : new() { K1 = Distortion },
            };
            Camera[] cameras = [.. frames.Select(frame => At(camera, frame.Seconds))];
            if (distance > 50 || cameras.Zip(frames).All(shot =>
                shot.Second.Points.All(point => (shot.First.CameraFromWorld * point).Z > 1.5 && Shows(shot.First.Project(point)))))
            {
                return cameras;
            }
        }
    }

    private Camera At(Camera first, double seconds)
    {
        var ((pan, tilt, zoom), shift) = (Steer?.Invoke(seconds) ?? (0, 0, 1), Velocity * seconds);
        return first.Steered([double.DegreesToRadians(pan), double.DegreesToRadians(tilt), 0, Math.Log(zoom), shift.X, shift.Y, shift.Z]);
    }

    private bool Shows((double X, double Y) pixel) => Math.Abs(pixel.X / Width - 0.5) < 0.44 && Math.Abs(pixel.Y / Height - 0.5) < 0.4;
}
