using System.Numerics;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.BodyShape.Meshes;

/// <summary>Meshes are in single precision, as files and graphics cards want them, and motions in double.</summary>
internal static class VectorConversions
{
    public static Vector3 ToSingle(this Vec3 point) => new((float)point.X, (float)point.Y, (float)point.Z);

    public static Vec3 ToDouble(this Vector3 point) => new(point.X, point.Y, point.Z);
}
