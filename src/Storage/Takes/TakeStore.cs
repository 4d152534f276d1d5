using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes.States;

namespace MocapWeb.Storage.Takes;

/// <summary>
/// Every change to a take passes through here, under the take's lock, and is announced in this process once it is committed.
/// That is how the API and the worker meet without knowing each other.
/// </summary>
public sealed class TakeStore
{
    private readonly Func<MocapDatabase> open;
    private readonly DataFolder data;

    internal TakeStore(Func<MocapDatabase> open, DataFolder data) => (this.open, this.data) = (open, data);

    public event Action<Take>? Changed;

    /// <summary>A take has begun to wait for a worker.</summary>
    public event Action<TakeWork>? Waiting;

    /// <summary>A take has joined or left those queued for capture.</summary>
    public event Action? QueueChanged;

    /// <summary>With the accounts that were its members.</summary>
    public event Action<Guid, IReadOnlyList<Guid>>? Deleted;

    public async Task<Take?> FindAsync(Guid id, CancellationToken ct)
    {
        await using var database = open();
        return await database.Takes.AsNoTracking().SingleOrDefaultAsync(take => take.Id == id, ct);
    }

    /// <exception cref="NotFoundException">There is no such take.</exception>
    public async Task<Take> GetAsync(Guid id, CancellationToken ct) => await FindAsync(id, ct) ?? throw NotFoundException.Take;

    /// <summary>Newest first.</summary>
    /// <param name="member">Lists only that account's; null lists all.</param>
    public async Task<(IReadOnlyList<Take> Items, int Total)> ListAsync(Guid? member, int offset, int limit, CancellationToken ct)
    {
        await using var database = open();
        var takes = database.Takes.AsNoTracking()
            .Where(take => member == null || database.Members.Any(row => row.TakeId == take.Id && row.AccountId == member))
            .OrderByDescending(take => take.CreatedAt).ThenByDescending(take => take.Id);
        return (await takes.Skip(offset).Take(limit).ToListAsync(ct), await takes.CountAsync(ct));
    }

    /// <summary>Those that have a worker or wait for one, the longest waiting first.</summary>
    public async Task<IReadOnlyList<Take>> ListBusyAsync(CancellationToken ct)
    {
        await using var database = open();
        return await database.Takes.AsNoTracking()
            .Where(take => take.Capture.Status == TakeStatus.Queued || take.Capture.Status == TakeStatus.Running
                || (take.Edits.Revision > take.Edits.SolvedRevision && take.Edits.SettleError == null))
            .OrderBy(take => take.WaitingSince)
            .ToListAsync(ct);
    }

    /// <summary>The longest waiting first.</summary>
    public async Task<IReadOnlyList<Guid>> ListAwaitingFigureAsync(CancellationToken ct)
    {
        await using var database = open();
        return await database.Takes
            .Where(take => take.Capture.Status != TakeStatus.Queued && take.Capture.Status != TakeStatus.Running && take.BodyFit.Tries > 0)
            .OrderBy(take => take.Edits.SolvedAt).Select(take => take.Id).ToListAsync(ct);
    }

    /// <summary>Keeps a new take, whose upload lies in its scratch folder. The files move first, so no row lacks them.</summary>
    /// <param name="owner">An account, where there are accounts.</param>
    public Task AddAsync(Take take, Guid? owner = null) => AddAsync(take, owner, _ => { });

    /// <summary>Applies a change to the latest row, while no other process can. Null if there is no such take.</summary>
    public Task<Take?> ChangeAsync(Guid id, Action<Take> change) => TryChangeAsync(id, (_, take) =>
    {
        change(take);
        return Task.CompletedTask;
    });

    /// <summary>Removes a take with its files. False if there is no such take.</summary>
    public async Task<bool> DeleteAsync(Guid id)
    {
        List<Guid> members;
        await using (var database = open())
        {
            await database.LockAsync(id);
            members = await database.Members.Where(row => row.TakeId == id).Select(row => row.AccountId).ToListAsync();
            if (await database.Takes.Where(take => take.Id == id).ExecuteDeleteAsync() == 0)
            {
                return false;
            }

            // SQLite may need the files' room in order to commit.
            if (!data.IsShared && data.IsFull)
            {
                data.Discard(id);
            }

            await database.CommitAsync();
        }

        Deleted?.Invoke(id, members);
        QueueChanged?.Invoke();
        data.Discard(id);
        return true;
    }

    internal async Task AddAsync(Take take, Guid? owner, Action<MocapDatabase> addRows)
    {
        data.Keep(take.Id);
        try
        {
            await using var database = open();
            await database.LockAsync(take.Id);
            addRows(database);
            database.Takes.Add(take);
            if (owner is { } account)
            {
                database.Members.Add(new() { TakeId = take.Id, AccountId = account, Role = Role.Owner });
            }

            await database.CommitAsync();
        }
        catch
        {
            data.Discard(take.Id);
            throw;
        }

        Announce(take, awaited: null);
    }

    /// <summary>Changes a take and the rows that belong to it in one transaction.</summary>
    /// <exception cref="NotFoundException">There is no such take.</exception>
    internal async Task<T> ChangeRowsAsync<T>(Guid id, Func<MocapDatabase, Take, Task<T>> change)
    {
        T result = default!;
        return await TryChangeAsync(id, async (database, take) => result = await change(database, take)) is null ? throw NotFoundException.Take : result;
    }

    private async Task<Take?> TryChangeAsync(Guid id, Func<MocapDatabase, Take, Task> change)
    {
        Take? take;
        TakeFolder[] unused;
        await using (var database = open())
        {
            await database.LockAsync(id);
            if ((take = await database.Takes.FindAsync(id)) is null)
            {
                return null;
            }

            var (awaited, folders) = (take.Awaits, take.Results.FoldersInUse);
            await change(database, take);
            var entry = database.Entry(take);
            var isNews = entry.Properties.Concat(entry.ComplexProperties.SelectMany(state => state.Properties))
                .Any(field => field.IsModified && field.Metadata.Name != nameof(LeaseState.Beats));
            take.Version += isNews ? 1 : 0;
            unused = folders.IsSubsetOf(take.Results.FoldersInUse) ? [] : data.UnusedFoldersOf(take);
            await database.CommitAsync();
            if (isNews)
            {
                Announce(take, awaited);
            }
        }

        data.DeleteResults(unused);
        return take;
    }

    private void Announce(Take take, TakeWork? awaited)
    {
        Changed?.Invoke(take);
        if (take.Awaits is { } work && work != awaited)
        {
            Waiting?.Invoke(work);
        }

        if (take.Awaits != awaited && (take.Awaits == TakeWork.Capture || awaited == TakeWork.Capture))
        {
            QueueChanged?.Invoke();
        }
    }
}
