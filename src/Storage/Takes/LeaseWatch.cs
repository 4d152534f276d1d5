namespace MocapWeb.Storage.Takes;

/// <summary>
/// Takes leases back from runs that have died: those whose heartbeat has stood still through several looks in a row.
/// Counting looks, and not seconds, means that neither a sleeping laptop nor a database that was away makes a run seem dead.
/// </summary>
public sealed class LeaseWatch(TakeStore takes)
{
    private Dictionary<(Guid? Lease, long Beats), int> silentLooks = [];

    /// <param name="patience">How many earlier looks must have found the same beat.</param>
    /// <returns>The work that was awaited at this look, once for each take.</returns>
    public async Task<IReadOnlyList<TakeWork>> LookAsync(int patience, CancellationToken ct)
    {
        var busy = await takes.ListBusyAsync(ct);
        var leased = busy.Where(take => take.Lease.Holder is not null).ToDictionary(Pulse, take => take.Id);
        silentLooks = leased.Keys.ToDictionary(pulse => pulse, pulse => silentLooks.GetValueOrDefault(pulse) + 1);
        foreach (var (pulse, id) in leased.Where(lease => silentLooks[lease.Key] > patience))
        {
            await takes.ChangeAsync(id, take =>
            {
                if (Pulse(take) == pulse)
                {
                    take.Abandon();
                }
            });
        }

        return [.. busy.Select(take => take.Awaits).OfType<TakeWork>()];
    }

    private static (Guid? Lease, long Beats) Pulse(Take take) => (take.Lease.Holder, take.Lease.Beats);
}
