using System.Numerics;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>
/// A lattice's level surface as quads: a vertex in each cell that it passes through, and a quad across each edge that it cuts.
/// That is one closed 2-manifold once no two nodes of a kind meet only across a diagonal, and the inside is in one piece.
/// </summary>
internal sealed class SurfaceNet
{
    private readonly VoxelGrid grid;
    private readonly float level;
    private readonly int[] cellCorners;
    private readonly Dictionary<int, int> vertexOfCell = [];

    /// <param name="seed">A place inside. Whatever is not joined to it is left out.</param>
    public SurfaceNet(VoxelGrid grid, float level, Vector3 seed)
    {
        (this.grid, this.level) = (grid, level);
        cellCorners = [.. Enumerable.Range(0, 8).Select(corner => Enumerable.Range(0, 3).Sum(axis => (corner >> axis & 1) * grid.Strides[axis]))];
        var inside = Enumerable.Range(0, grid.Values.Length).Where(IsInside).ToList();
        while (inside.RemoveAll(Carve) > 0)
        {
        }

        foreach (var node in JoinedTo(grid.Rows(seed, Vector3.Zero).Single().First))
        {
            for (var axis = 0; axis < 3; axis++)
            {
                var (along, u, v) = (grid.Strides[axis], grid.Strides[(axis + 1) % 3], grid.Strides[(axis + 2) % 3]);
                AddQuad(node + along, [node - u - v, node - v, node, node - u]);
                AddQuad(node - along, [node - along - u - v, node - along - u, node - along, node - along - v]);
            }
        }
    }

    public List<Vector3> Vertices { get; } = [];

    /// <summary>Anticlockwise from outside.</summary>
    public List<(int A, int B, int C, int D)> Quads { get; } = [];

    private bool IsInside(int node) => grid.Values[node] > level;

    /// <summary>Puts a node outside if, in some cell of its own, a face or the whole is joined only diagonally.</summary>
    private bool Carve(int node)
    {
        for (var octant = 0; octant < 8; octant++)
        {
            var (x, y, z) = (Toward(0), Toward(1), Toward(2));
            var (a, b, c) = (IsInside(node + x), IsInside(node + y), IsInside(node + z));
            var (bc, ac, ab, far) = (IsInside(node + y + z), IsInside(node + x + z), IsInside(node + x + y), IsInside(node + x + y + z));
            if ((ab && !a && !b) || (ac && !a && !c) || (bc && !b && !c) || (far && !(a || b || c || ab || ac || bc))
                || (!a && !bc && b && c && ab && ac && far))
            {
                grid.Values[node] = 0.99f * level;
                return true;
            }

            int Toward(int axis) => (octant >> axis & 1) == 0 ? grid.Strides[axis] : -grid.Strides[axis];
        }

        return false;
    }

    private List<int> JoinedTo(int seed)
    {
        var (nodes, isFound) = (new List<int> { seed }, new bool[grid.Values.Length]);
        isFound[seed] = true;
        for (var index = 0; index < nodes.Count; index++)
        {
            for (var side = 0; side < 6; side++)
            {
                var next = nodes[index] + (side < 3 ? 1 : -1) * grid.Strides[side % 3];
                if (IsInside(next) && !isFound[next])
                {
                    isFound[next] = true;
                    nodes.Add(next);
                }
            }
        }

        return nodes;
    }

    private void AddQuad(int beyond, ReadOnlySpan<int> cells)
    {
        if (!IsInside(beyond))
        {
            Quads.Add((VertexIn(cells[0]), VertexIn(cells[1]), VertexIn(cells[2]), VertexIn(cells[3])));
        }
    }

    /// <summary>At the mean of the places where the surface cuts the cell's edges. A cell is named by its lowest node.</summary>
    private int VertexIn(int cell)
    {
        if (vertexOfCell.TryAdd(cell, Vertices.Count))
        {
            var (sum, count) = (Vector3.Zero, 0);
            for (var edge = 0; edge < 24; edge++)
            {
                var (from, to) = (cell + cellCorners[edge / 3], cell + cellCorners[edge / 3 ^ 1 << edge % 3]);
                if (IsInside(from) && !IsInside(to))
                {
                    var share = (grid.Values[from] - level) / (grid.Values[from] - grid.Values[to]);
                    (sum, count) = (sum + Vector3.Lerp(grid.PlaceOf(from), grid.PlaceOf(to), share), count + 1);
                }
            }

            Vertices.Add(sum / count);
        }

        return vertexOfCell[cell];
    }
}
