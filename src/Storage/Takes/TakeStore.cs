using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;

namespace MocapWeb.Storage.Takes;

/// <summary>
/// Every change to a take passes through here, and is announced once it is committed.
/// That is how the API and the worker meet without knowing each other.
/// </summary>
public sealed class TakeStore
{
    private readonly Func<MocapDatabase> open;
    private readonly DataFolder data;

    internal TakeStore(Func<MocapDatabase> open, DataFolder data) => (this.open, this.data) = (open, data);

    public event Action<Take>? Changed;

    /// <summary>A take has begun to wait for a worker.</summary>
    public event Action<Guid>? Queued;

    public event Action<Guid>? Deleted;

    public async Task<Take?> FindAsync(Guid id, CancellationToken ct)
    {
        await using var database = open();
        return await database.Takes.AsNoTracking().SingleOrDefaultAsync(take => take.Id == id, ct);
    }

    /// <summary>Newest first.</summary>
    public async Task<(IReadOnlyList<Take> Items, int Total)> ListAsync(int offset, int limit, CancellationToken ct)
    {
        await using var database = open();
        var takes = database.Takes.AsNoTracking().OrderByDescending(take => take.CreatedAt).ThenBy(take => take.Id);
        return (await takes.Skip(offset).Take(limit).ToListAsync(ct), await takes.CountAsync(ct));
    }

    /// <summary>Oldest first.</summary>
    public async Task<IReadOnlyList<Guid>> ListUnfinishedAsync(CancellationToken ct)
    {
        await using var database = open();
        return await database.Takes
            .Where(take => take.Status == TakeStatus.Queued || take.Status == TakeStatus.Running)
            .OrderBy(take => take.CreatedAt)
            .Select(take => take.Id)
            .ToListAsync(ct);
    }

    /// <summary>Keeps a new take, whose upload lies in its scratch folder. The files move first, so no row lacks them.</summary>
    public async Task AddAsync(Take take)
    {
        Directory.Move(data.ScratchOf(take.Id).Path, data.FolderOf(take.Id).Path);
        try
        {
            await using var database = open();
            database.Takes.Add(take);
            await database.SaveChangesAsync();
        }
        catch
        {
            data.Discard(take.Id);
            throw;
        }

        Changed?.Invoke(take);
        Queued?.Invoke(take.Id);
    }

    /// <summary>Applies a change to the latest row, again if another change came between. Null if there is no such take.</summary>
    public async Task<Take?> ChangeAsync(Guid id, Action<Take> change)
    {
        while (true)
        {
            await using var database = open();
            if (await database.Takes.FindAsync(id) is not { } take)
            {
                return null;
            }

            var statusBefore = take.Status;
            change(take);
            if (!database.ChangeTracker.HasChanges())
            {
                return take;
            }

            try
            {
                take.Version++;
                await database.SaveChangesAsync();
            }
            catch (DbUpdateConcurrencyException)
            {
                continue;
            }

            Changed?.Invoke(take);
            if (take.Status == TakeStatus.Queued && statusBefore != TakeStatus.Queued)
            {
                Queued?.Invoke(id);
            }

            return take;
        }
    }

    /// <summary>Removes a take with its files. False if there is no such take.</summary>
    public async Task<bool> DeleteAsync(Guid id)
    {
        await using var database = open();
        if (await database.Takes.Where(take => take.Id == id).ExecuteDeleteAsync() == 0)
        {
            return false;
        }

        Deleted?.Invoke(id);
        data.Discard(id);
        return true;
    }
}
