using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes.Bars;

/// <summary>The worst errors of a rig, in whatever world it is.</summary>
/// <param name="TurnDegrees">Of the turn between any two cameras.</param>
/// <param name="BaselinePercent">Of the distance between any two.</param>
/// <param name="LengthPercent">Of the distances between the corners of a box of 1.6 × 1.2 × 1.6 m, measured through the rig.</param>
public sealed record RigScore(double TurnDegrees, double BaselinePercent, double LengthPercent, double FocalPercent)
{
    public static RigScore Of(Rig rig, IEnumerable<BarCamera> truth)
    {
        (Camera Found, Camera True)[] cameras = [.. rig.Cameras.Zip(truth.Select(filming => filming.Camera))];
        static double Percent(double found, double actual) => 100 * Math.Abs(found / actual - 1);
        static Quat Turn(Camera a, Camera b) => a.CameraFromWorld.Rotation * b.CameraFromWorld.Rotation.Inverse();
        static IEnumerable<(T A, T B)> Pairs<T>(T[] items) => items.SelectMany((a, index) => items.Skip(index + 1).Select(b => (a, b)));
        (Vec3 Found, Vec3 True)[] corners = [.. Enumerable.Range(0, 8)
            .Select(corner => new Vec3((corner & 1) * 1.6 - 0.8, (corner >> 1 & 1) * 1.2 + 0.6, (corner >> 2) * 1.6 - 0.8))
            .Select(corner => (Triangulation.Meet([.. cameras.Select(camera =>
                camera.True.Project(corner) is var (x, y)
                    ? new Ray(camera.Found.Position, camera.Found.RayThrough(x, y))
                    : default)])!.Value, corner))];
        return new(
            Pairs(cameras).Max(
                two => double.RadiansToDegrees((Turn(two.A.Found, two.B.Found) * Turn(two.A.True, two.B.True).Inverse()).ToRotationVector().Length)),
            Pairs(cameras).Max(
                two => Percent((two.A.Found.Position - two.B.Found.Position).Length, (two.A.True.Position - two.B.True.Position).Length)),
            Pairs(corners).Max(two => Percent((two.A.Found - two.B.Found).Length, (two.A.True - two.B.True).Length)),
            cameras.Max(camera => Percent(camera.Found.FocalPixels, camera.True.FocalPixels)));
    }
}
