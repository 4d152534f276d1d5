using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Database;

namespace MocapWeb.Storage.Performers;

/// <summary>Given an account, each method sees only that account's performers; given null, it sees all.</summary>
public sealed class PerformerStore
{
    /// <summary>For each account. It keeps the list short enough to need no pages.</summary>
    private const int MostPerformers = 1000;

    private readonly Func<MocapDatabase> open;

    internal PerformerStore(Func<MocapDatabase> open) => this.open = open;

    /// <summary>Oldest first.</summary>
    public async Task<IReadOnlyList<SavedPerformer>> ListAsync(Guid? account, CancellationToken ct)
    {
        await using var database = open();
        return await SeenBy(database, account).AsNoTracking().OrderBy(row => row.CreatedAt).ToListAsync(ct);
    }

    /// <exception cref="ConflictException">Its account has one of that name, or too many.</exception>
    public async Task AddAsync(SavedPerformer performer)
    {
        await using var database = open();
        await database.LockAsync(performer.AccountId ?? Guid.Empty);
        var names = await database.Performers.Where(row => row.AccountId == performer.AccountId).Select(row => row.Name).ToListAsync();
        if (names.Contains(performer.Name, StringComparer.OrdinalIgnoreCase))
        {
            throw new ConflictException("There is a performer of that name already. Choose another name, or delete that one first.");
        }

        if (names.Count >= MostPerformers)
        {
            throw new ConflictException($"At most {MostPerformers} performers can be kept. Delete one first.");
        }

        database.Performers.Add(performer);
        await database.CommitAsync();
    }

    /// <exception cref="NotFoundException">There is no such performer.</exception>
    public async Task DeleteAsync(Guid? account, Guid id)
    {
        await using var database = open();
        if (await SeenBy(database, account).Where(row => row.Id == id).ExecuteDeleteAsync() == 0)
        {
            throw new NotFoundException("There is no such performer. It may have been deleted.");
        }
    }

    private static IQueryable<SavedPerformer> SeenBy(MocapDatabase database, Guid? account) =>
        database.Performers.Where(row => account == null || row.AccountId == account);
}
