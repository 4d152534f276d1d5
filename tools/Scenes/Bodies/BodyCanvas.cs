using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes.Bodies;

/// <summary>Films a lofted body in a room, lit alike for every camera. Each picture replaces the last.</summary>
public sealed class BodyCanvas(LoftedBody body, int width, int height)
{
    private static readonly Vec3 TowardLight = new Vec3(0.3, 0.8, 0.5).Normalised();

    private readonly CapsuleCanvas room = new(width, height);
    private readonly float[] inverseDepths = new float[width * height];
    private readonly Spot[] spots = new Spot[width * height];

    /// <summary>Three bytes a pixel, row by row.</summary>
    public byte[] Rgb => room.Rgb;

    /// <summary>255 where a pixel's centre shows the body, and 0 elsewhere.</summary>
    public byte[] Mask { get; } = new byte[width * height];

    /// <returns>The surface that was drawn.</returns>
    public Surface Draw(Pose pose, Camera camera)
    {
        room.Clear(camera);
        Array.Clear(inverseDepths);
        Array.Clear(Mask);

        var surface = body.In(pose);
        var (points, normals) = (surface.Vertices, new Vec3[surface.Vertices.Count]);
        Vec3[] projected =
            [.. points.Select(point => camera.Project(point) is var (x, y) ? new Vec3(x, y, 1 / (camera.CameraFromWorld * point).Z) : default)];
        for (var corner = 0; corner < body.Corners.Count; corner += 3)
        {
            var (a, b, c) = (body.Corners[corner], body.Corners[corner + 1], body.Corners[corner + 2]);
            var normal = (points[b] - points[a]).Cross(points[c] - points[a]);
            (normals[a], normals[b], normals[c]) = (normals[a] + normal, normals[b] + normal, normals[c] + normal);
            Fill(new(a, b, c, 0, 0), projected[a], projected[b], projected[c]);
        }

        for (var pixel = 0; pixel < Mask.Length; pixel++)
        {
            if (Mask[pixel] != 0 && spots[pixel] is var spot)
            {
                var light = 0.75 + 0.25 * spot.Mix(normals[spot.A], normals[spot.B], normals[spot.C]).Normalised().Dot(TowardLight);
                var colour = Vector3.Min(body.ColourAt(spot) * (float)light, new Vector3(255));
                (Rgb[3 * pixel], Rgb[3 * pixel + 1], Rgb[3 * pixel + 2]) = ((byte)colour.X, (byte)colour.Y, (byte)colour.Z);
            }
        }

        return surface;
    }

    /// <summary>Each corner is its pixel's x and y, and its inverse depth, which is linear across the picture.</summary>
    private void Fill(Spot triangle, Vec3 a, Vec3 b, Vec3 c)
    {
        var area = (b - a).Cross(c - a).Z;
        if (area > -1e-9 || Math.Min(a.Z, Math.Min(b.Z, c.Z)) <= 0)
        {
            return;
        }

        var (left, right) = (Math.Max(0, Math.Min(a.X, Math.Min(b.X, c.X))), Math.Min(width, Math.Max(a.X, Math.Max(b.X, c.X))));
        var (top, bottom) = (Math.Max(0, Math.Min(a.Y, Math.Min(b.Y, c.Y))), Math.Min(height, Math.Max(a.Y, Math.Max(b.Y, c.Y))));
        for (var y = (int)top; y < bottom; y++)
        {
            for (var x = (int)left; x < right; x++)
            {
                var offset = new Vec3(x + 0.5, y + 0.5, 0) - a;
                var (toB, toC) = (offset.Cross(c - a).Z / area, (b - a).Cross(offset).Z / area);
                var (inverseDepth, pixel) = (a.Z + toB * (b.Z - a.Z) + toC * (c.Z - a.Z), y * width + x);
                if (toB >= 0 && toC >= 0 && toB + toC <= 1 && inverseDepth > inverseDepths[pixel])
                {
                    (inverseDepths[pixel], Mask[pixel]) = ((float)inverseDepth, 255);
                    spots[pixel] = triangle with { ShareB = (float)(toB * b.Z / inverseDepth), ShareC = (float)(toC * c.Z / inverseDepth) };
                }
            }
        }
    }
}
