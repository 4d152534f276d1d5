using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes.Bars;

/// <summary>Films a waved bar with shading and motion blur, in a room with other balls and with someone in a red shirt who moves about.</summary>
public static class BarVideo
{
    private const double ShutterSeconds = 1.0 / 120;
    private const int White = 0xFFFFFF;

    private static readonly Vec3 TowardLight = new Vec3(0.3, 0.8, 0.5).Normalised();

    public static Task WriteAsync(WavedBar bar, BarCamera filming, double seconds, string path, CancellationToken cancellation = default)
    {
        var (camera, person) = (filming.Camera, Scene.Film(Performance.Squat(2), new() { ShowsBackground = false }).Truth);
        var canvas = new CapsuleCanvas(camera.Width, camera.Height);
        double[] times = [.. Enumerable.Range(0, (int)(seconds * filming.FramesPerSecond)).Select(frame => frame / filming.FramesPerSecond)];
        return VideoFile.WriteAsync(path, camera.Width, camera.Height, times, times.Select(time => time + filming.StartSeconds).Select(now =>
        {
            var (pose, (one, other)) = (person.Poses[(int)(now * 30) % person.Poses.Count], bar.At(now));
            var (hips, along) = (pose.HipsPosition + new Vec3(-0.9, 0, -0.9), (other - one).Normalised() * WavedBar.BallMetres);
            (Vec3 Place, Action Draw)[] things =
            [
                (hips, () => CapsuleFigure.Draw(canvas, person.Skeleton, pose with { HipsPosition = hips }, person.HeightMetres, Outfit.Red)),
                (new(1.4, 0.04, -1), () => canvas.Draw(new(1.4, 0.04, -1), 0.04, new(1.4, 0.04, -1), 0.04, bar.Colours.One)),
                (one, () => DrawBall(canvas.Rgb, camera, moment => bar.At(now + moment).One, bar.Colours.One)),
                ((one + other) / 2, () => canvas.Draw(one + along, 0.008, other - along, 0.008, 0x303030)),
                (other, () => DrawBall(canvas.Rgb, camera, moment => bar.At(now + moment).Other, bar.Colours.Other)),
            ];
            canvas.Clear(camera);
            foreach (var thing in things.OrderByDescending(thing => (thing.Place - camera.Position).Length))
            {
                thing.Draw();
            }

            return canvas.Rgb;
        }), cancellation);
    }

    /// <summary>By casting nine rays through each pixel, each at its own moment of the exposure.</summary>
    private static void DrawBall(byte[] rgb, Camera camera, Func<double, Vec3> placeAt, int colour)
    {
        Vec3[] centres = [.. Enumerable.Range(0, 9).Select(ray => placeAt((ray * 4 % 9 - 4) / 9.0 * ShutterSeconds) - camera.Position)];
        var ((centreX, centreY), reach) = (camera.Project(placeAt(0)), 2 + 2 * camera.FocalPixels * WavedBar.BallMetres / centres[0].Length);
        for (var y = Math.Max(0, (int)(centreY - reach)); y < Math.Min(camera.Height, centreY + reach); y++)
        {
            for (var x = Math.Max(0, (int)(centreX - reach)); x < Math.Min(camera.Width, centreX + reach); x++)
            {
                var (corner, at) = (camera.RayThrough(x, y), 3 * (y * camera.Width + x));
                var (across, down, sum) = (camera.RayThrough(x + 1, y) - corner, camera.RayThrough(x, y + 1) - corner, Vector3.Zero);
                foreach (var (ray, centre) in centres.Index())
                {
                    var sight = (corner + across * ((ray % 3 + 0.5) / 3) + down * ((ray / 3 + 0.5) / 3)).Normalised();
                    var off = -centre.Across(sight) / WavedBar.BallMetres;
                    var light = colour == White ? 1 : 0.7 + 0.3 * (off - sight * Math.Sqrt(Math.Max(0, 1 - off.Dot(off)))).Dot(TowardLight);
                    sum += off.Length < 1
                        ? new Vector3(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF) * (float)light
                        : new(rgb[at], rgb[at + 1], rgb[at + 2]);
                }

                (rgb[at], rgb[at + 1], rgb[at + 2]) = ((byte)(sum.X / 9), (byte)(sum.Y / 9), (byte)(sum.Z / 9));
            }
        }
    }
}
