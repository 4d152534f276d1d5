using System.Numerics;

namespace MocapWeb.Domain.BodyShape.Meshes;

/// <summary>A closed mesh that is bound to the skeleton.</summary>
/// <param name="Corners">Three a triangle, anticlockwise from outside.</param>
internal sealed record Skin(Vector3[] Positions, int[] Corners, SkinWeights[] Bindings)
{
    /// <param name="edges">Each once in each direction, as the faces of a closed mesh give them.</param>
    public static int[][] NeighboursOf(int vertexCount, IEnumerable<(int From, int To)> edges)
    {
        var neighbours = new int[vertexCount][];
        foreach (var (from, to) in edges)
        {
            neighbours[from] = [.. neighbours[from] ?? [], to];
        }

        return neighbours;
    }

    /// <summary>The edge that starts at a corner.</summary>
    public (int From, int To) EdgeAt(int corner) => (Corners[corner], Corners[corner % 3 == 2 ? corner - 2 : corner + 1]);

    /// <param name="transforms">By joint.</param>
    public Skin Moved(Matrix4x4[] transforms)
    {
        var moved = new Vector3[Positions.Length];
        for (var vertex = 0; vertex < moved.Length; vertex++)
        {
            moved[vertex] = Bindings[vertex].Move(Positions[vertex], transforms);
        }

        return this with { Positions = moved };
    }

    public Vector3[] Normals()
    {
        var normals = new Vector3[Positions.Length];
        for (var corner = 0; corner < Corners.Length; corner += 3)
        {
            var (a, b, c) = (Corners[corner], Corners[corner + 1], Corners[corner + 2]);
            var normal = Vector3.Cross(Positions[b] - Positions[a], Positions[c] - Positions[a]);
            (normals[a], normals[b], normals[c]) = (normals[a] + normal, normals[b] + normal, normals[c] + normal);
        }

        return Array.ConvertAll(normals, normal => normal.Length() > 1e-12f ? Vector3.Normalize(normal) : Vector3.UnitY);
    }
}
