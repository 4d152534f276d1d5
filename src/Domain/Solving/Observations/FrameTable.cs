namespace MocapWeb.Domain.Solving.Observations;

/// <summary>An immutable table with a row for each frame.</summary>
internal sealed class FrameTable<T>
{
    private readonly T[] cells;
    private readonly int columns;

    /// <param name="cell">Gives the value at a frame and a column.</param>
    public FrameTable(int frames, int columns, Func<int, int, T> cell)
    {
        (cells, this.columns) = (new T[frames * columns], columns);
        for (var index = 0; index < cells.Length; index++)
        {
            cells[index] = cell(index / columns, index % columns);
        }
    }

    public ReadOnlySpan<T> this[int frame] => cells.AsSpan(frame * columns, columns);
}
