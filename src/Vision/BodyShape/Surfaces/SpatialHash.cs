using MocapWeb.Domain.Geometry;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>Things in space, in cells twice as wide as the distance that is asked about, so that eight cells answer.</summary>
internal sealed class SpatialHash<T>(double metres)
{
    private readonly Dictionary<(int, int, int), List<(Vec3 Position, T Item)>> cells = [];

    public void Add(Vec3 position, T item)
    {
        var key = CellOf(position);
        (cells.GetValueOrDefault(key) ?? (cells[key] = [])).Add((position, item));
    }

    public IEnumerable<T> Around(Vec3 position)
    {
        var (x, y, z) = CellOf(position - new Vec3(metres, metres, metres));
        for (var corner = 0; corner < 8; corner++)
        {
            if (cells.TryGetValue((x + (corner & 1), y + (corner >> 1 & 1), z + (corner >> 2)), out var cell))
            {
                foreach (var (other, item) in cell)
                {
                    if ((other - position).Length < metres)
                    {
                        yield return item;
                    }
                }
            }
        }
    }

    private (int, int, int) CellOf(Vec3 point) =>
        ((int)Math.Floor(point.X / (2 * metres)), (int)Math.Floor(point.Y / (2 * metres)), (int)Math.Floor(point.Z / (2 * metres)));
}
