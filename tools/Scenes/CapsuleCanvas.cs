using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes;

/// <summary>A picture of a tiled floor before a plain wall, into which shaded capsules are drawn with a depth buffer.</summary>
internal sealed class CapsuleCanvas(int width, int height)
{
    /// <summary>Toward the light, in the camera's frame: above, to the left and behind it.</summary>
    private static readonly Vec3 Light = new Vec3(-0.35, -0.55, -0.75).Normalised();

    private readonly byte[] room = new byte[width * height * 3];
    private readonly float[] depths = new float[width * height];
    private Camera camera;

    public byte[] Rgb { get; } = new byte[width * height * 3];

    public void Clear(Camera through)
    {
        if (through != camera)
        {
            camera = through;
            DrawRoom();
        }

        room.CopyTo(Rgb, 0);
        Array.Fill(depths, float.PositiveInfinity);
    }

    /// <summary>A tapering capsule in the world, as a close row of spheres.</summary>
    public void Draw(Vec3 start, double startRadius, Vec3 end, double endRadius, int rgb)
    {
        var steps = (int)Math.Ceiling(6 * (end - start).Length / Math.Min(startRadius, endRadius));
        for (var step = 0; step <= steps; step++)
        {
            var share = step / Math.Max(1.0, steps);
            DrawSphere(Vec3.Lerp(start, end, share), double.Lerp(startRadius, endRadius, share), rgb);
        }
    }

    private void DrawSphere(Vec3 centre, double radius, int rgb)
    {
        var depth = (camera.CameraFromWorld * centre).Z;
        if (depth <= radius)
        {
            return;
        }

        var ((centreX, centreY), pixels) = (camera.Project(centre), camera.FocalPixels * radius / depth);
        for (var y = Math.Max(0, (int)(centreY - pixels)); y < Math.Min(height, centreY + pixels); y++)
        {
            for (var x = Math.Max(0, (int)(centreX - pixels)); x < Math.Min(width, centreX + pixels); x++)
            {
                var (right, down) = ((x + 0.5 - centreX) / pixels, (y + 0.5 - centreY) / pixels);
                if (1 - right * right - down * down is > 0 and var squared && Math.Sqrt(squared) is var bulge && depth - radius * bulge < depths[y * width + x])
                {
                    depths[y * width + x] = (float)(depth - radius * bulge);
                    Paint(Rgb, y * width + x, rgb, 0.45 + 0.55 * Math.Max(0, Light.Dot(new Vec3(right, down, -bulge))));
                }
            }
        }
    }

    private void DrawRoom()
    {
        const double WallMetres = 16;
        var eye = camera.Position;
        for (var pixel = 0; pixel < depths.Length; pixel++)
        {
            var ray = camera.RayThrough(pixel % width + 0.5, pixel / width + 0.5);
            if (-eye.Y / ray.Y is > 0 and < WallMetres and var reach)
            {
                var tile = Math.Floor(eye.X + reach * ray.X) + Math.Floor(eye.Z + reach * ray.Z);
                Paint(room, pixel, 0xA8A59E, tile % 2 == 0 ? 1 : 0.93);
            }
            else
            {
                Paint(room, pixel, 0xD2D9E0, 1 - 0.25 * Math.Abs(ray.Y));
            }
        }
    }

    private static void Paint(byte[] picture, int pixel, int rgb, double brightness)
    {
        for (var channel = 0; channel < 3; channel++)
        {
            picture[3 * pixel + channel] = (byte)((rgb >> (16 - 8 * channel) & 0xFF) * brightness);
        }
    }
}
