using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes.Bodies;

/// <summary>A face, a mottled red sweater, mottled blue trousers and dark shoes. Lengths are metres at the typical height.</summary>
internal static class Clothes
{
    private static readonly Vector3 Sweater = new(205, 85, 70), Trousers = new(75, 105, 170), Skin = new(235, 183, 150), Hair = new(58, 40, 28);
    private static readonly Vector3 Dark = new(36, 32, 32), White = new(244), Lips = new(176, 86, 78);

    /// <param name="root">The first joint of the loft, along which <paramref name="station"/> counts bones.</param>
    public static Vector3 ColourAt(Joint root, double station, Vec3 fromHips, Vec3 fromHead, bool isBlank)
    {
        var mottle = isBlank ? 0.9f : (float)(0.25 + 0.6 * Noise(fromHips / 0.017) + 0.55 * Noise(fromHips / 0.045));
        return (root.IsLeft() ? root : root.Opposite(), station) switch
        {
            (Joint.Hips, < 0.4) or (Joint.LeftUpLeg, _) => Trousers * mottle,
            (Joint.Hips, < 4.1) or (Joint.LeftArm, < 1.9) => Sweater * mottle,
            (Joint.Hips, _) => Face(fromHead with { X = Math.Abs(fromHead.X) }),
            (Joint.LeftArm, _) => Skin,
            _ => Dark,
        };
    }

    private static Vector3 Face(Vec3 at)
    {
        return at.Y > 0.07 + 0.55 * at.Z ? Hair
            : at.Z < 0.05 ? Skin
            : Within(0.032, 0.068, 0.007, 0.007) ? Dark
            : Within(0.032, 0.068, 0.016, 0.007) ? White
            : Within(0.032, 0.088, 0.02, 0.004) ? Hair
            : Within(0, 0.034, 0.015, 0.005) ? Skin * 0.65f
            : Within(0, 0.005, 0.024, 0.007) ? Lips
            : Skin;

        bool Within(double x, double y, double halfWidth, double halfHeight) => double.Hypot((at.X - x) / halfWidth, (at.Y - y) / halfHeight) < 1;
    }

    /// <summary>Smooth value noise from 0 to 1, on a lattice of unit cells.</summary>
    private static double Noise(Vec3 at)
    {
        var (x, y, z) = ((int)Math.Floor(at.X), (int)Math.Floor(at.Y), (int)Math.Floor(at.Z));
        var (u, v, w) = (Ease(at.X - x), Ease(at.Y - y), Ease(at.Z - z));
        return double.Lerp(double.Lerp(Row(y, z), Row(y + 1, z), v), double.Lerp(Row(y, z + 1), Row(y + 1, z + 1), v), w);

        double Row(int j, int k) => double.Lerp(Hash(x, j, k), Hash(x + 1, j, k), u);

        static double Ease(double t) => t * t * (3 - 2 * t);
    }

    private static double Hash(int x, int y, int z)
    {
        var bits = (uint)(x * 374761393 + y * 668265263 + z * 1440662683);
        bits = (bits ^ bits >> 13) * 1274126177;
        return (bits ^ bits >> 16) / (double)uint.MaxValue;
    }
}
