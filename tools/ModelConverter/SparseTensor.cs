namespace MocapWeb.ModelConverter;

/// <summary>
/// TFLite's block-sparse layout: a tree with a level for each of the tensor's axes, then one for each axis of a block.
/// A dense level has all of its children; a compressed one lists those that it has. The values are the leaves, in order.
/// </summary>
internal static class SparseTensor
{
    public static float[] Densify(int[] shape, float[] values, FlatTable sparsity)
    {
        var (axisOfLevel, blockedAxes, levels) = (sparsity.Values<int>(0), sparsity.Values<int>(1), sparsity.Children(2));

        // How far one step along each axis moves in the dense array; along a blocked axis a step is a whole block.
        var strides = shape.Select((_, axis) => shape[(axis + 1)..].Aggregate(1, (a, b) => a * b)).ToList();
        foreach (var axis in blockedAxes)
        {
            var blockSide = levels[Array.IndexOf(axisOfLevel, strides.Count)].Int(1);
            strides.Add(strides[axis]);
            strides[axis] *= blockSide;
        }

        int[] places = [0];
        foreach (var (level, axis) in levels.Zip(axisOfLevel))
        {
            var (segments, indices) = (Integers(level, 2), Integers(level, 4));
            places = [.. places.SelectMany((place, node) =>
                (level.Byte(0) == 0 ? Enumerable.Range(0, level.Int(1)) : indices[segments[node]..segments[node + 1]])
                .Select(index => place + index * strides[axis]))];
        }

        var dense = new float[shape.Aggregate(1, (a, b) => a * b)];
        foreach (var (place, value) in places.Zip(values))
        {
            dense[place] = value;
        }

        return dense;
    }

    /// <summary>A union of vectors: its kind, then in the next field its table.</summary>
    private static int[] Integers(FlatTable level, int field) => level.Byte(field) switch
    {
        1 => level.Child(field + 1)!.Values<int>(0),
        2 => Array.ConvertAll(level.Child(field + 1)!.Values<ushort>(0), value => (int)value),
        3 => Array.ConvertAll(level.Child(field + 1)!.Values<byte>(0), value => (int)value),
        _ => [],
    };
}
