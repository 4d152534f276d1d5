namespace MocapWeb.Storage;

/// <summary>Something held in memory for each of the takes last used. The very last is kept even if it alone is over the budget.</summary>
internal sealed class RecentTakes<T>(long budget, Func<T> create)
{
    private readonly OrderedDictionary<Guid, (T Value, long Size)> oldestFirst = [];

    public T Use(Guid take, long size)
    {
        lock (oldestFirst)
        {
            var value = oldestFirst.Remove(take, out var entry) ? entry.Value : create();
            oldestFirst.Add(take, (value, size));
            while (oldestFirst.Count > 1 && oldestFirst.Values.Sum(kept => kept.Size) > budget)
            {
                oldestFirst.RemoveAt(0);
            }

            return value;
        }
    }
}
