using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>
/// From a posed skin to each matched point near it. To first order that is the paper's residual, the field less its threshold,
/// over the field's gradient.
/// </summary>
internal static class PointToPlaneResiduals
{
    public static IEnumerable<SurfaceResidual> Of(Skin posed, Vector3[] normals, IEnumerable<Vec3> cloud, float reachMetres)
    {
        foreach (var point in cloud.Select(VectorConversions.ToSingle))
        {
            if (NearestVertex(posed.Positions, point, reachMetres) is { } vertex)
            {
                yield return new(vertex, point, normals[vertex], Vector3.Dot(point - posed.Positions[vertex], normals[vertex]));
            }
        }
    }

    private static int? NearestVertex(Vector3[] positions, Vector3 point, float reachMetres)
    {
        var (nearest, least) = ((int?)null, reachMetres * reachMetres);
        for (var vertex = 0; vertex < positions.Length; vertex++)
        {
            if (Vector3.DistanceSquared(positions[vertex], point) is var squared && squared < least)
            {
                (nearest, least) = (vertex, squared);
            }
        }

        return nearest;
    }
}
