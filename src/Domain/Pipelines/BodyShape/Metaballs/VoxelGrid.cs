using System.Numerics;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>Values at whole multiples of a cell's side, throughout a box. A node's number rises fastest along X.</summary>
internal sealed class VoxelGrid
{
    private readonly Vector3 first, counts;

    public VoxelGrid(Vector3 least, Vector3 most, float cellMetres)
    {
        // Two nodes of margin, which no row reaches, so that every surface closes.
        first = Vector3.Round(least / cellMetres) - new Vector3(2);
        counts = Vector3.Round(most / cellMetres) + new Vector3(3) - first;
        (CellMetres, Strides) = (cellMetres, [1, (int)counts.X, (int)counts.X * (int)counts.Y]);
        Values = new float[Strides[2] * (int)counts.Z];
    }

    public float CellMetres { get; }

    /// <summary>From a node to the next along each axis.</summary>
    public int[] Strides { get; }

    public float[] Values { get; }

    public Vector3 PlaceOf(int node) => (first + new Vector3(node % Strides[1], node % Strides[2] / Strides[1], node / Strides[2])) * CellMetres;

    /// <summary>The runs of nodes along X that lie in a box.</summary>
    public IEnumerable<(int First, int Count)> Rows(Vector3 centre, Vector3 reach)
    {
        var low = Vector3.Max(new Vector3(2), Vector3.Round((centre - reach) / CellMetres) - first);
        var high = Vector3.Min(counts - new Vector3(3), Vector3.Round((centre + reach) / CellMetres) - first);
        for (var z = (int)low.Z; z <= high.Z; z++)
        {
            for (var y = (int)low.Y; y <= high.Y; y++)
            {
                yield return ((int)low.X + y * Strides[1] + z * Strides[2], (int)(high.X - low.X) + 1);
            }
        }
    }
}
