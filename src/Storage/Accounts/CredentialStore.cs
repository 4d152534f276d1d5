using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Database;

namespace MocapWeb.Storage.Accounts;

public sealed class CredentialStore
{
    private static readonly TimeSpan SessionLife = TimeSpan.FromDays(30);

    private readonly Func<MocapDatabase> open;

    internal CredentialStore(Func<MocapDatabase> open) => this.open = open;

    /// <param name="name">A token's; null makes a session.</param>
    public async Task<(Credential Credential, string Secret)> IssueAsync(Guid account, string? name)
    {
        var secret = Secret.New();
        var credential = new Credential
        {
            AccountId = account,
            Name = name,
            Hash = Secret.Hash(secret),
            ExpiresAt = name is null ? MocapDatabase.Now + SessionLife : null,
        };
        await using var database = open();
        await database.LockAsync(account);
        await database.Credentials.Where(row => row.AccountId == account && row.ExpiresAt < DateTime.UtcNow).ExecuteDeleteAsync();
        database.Credentials.Add(credential);
        await database.CommitAsync();
        return (credential, secret);
    }

    /// <summary>With its account. Null unless it is valid.</summary>
    public async Task<Credential?> FindAsync(string secret, CancellationToken ct)
    {
        var hash = Secret.Hash(secret);
        await using var database = open();
        return await Valid(database).SingleOrDefaultAsync(row => row.Hash == hash, ct);
    }

    /// <summary>Those of some that are still valid, with their accounts as they now are.</summary>
    public async Task<Dictionary<Guid, Credential>> RefreshAsync(IReadOnlyList<Guid> ids, CancellationToken ct)
    {
        await using var database = open();
        return await Valid(database).Where(row => ids.Contains(row.Id)).ToDictionaryAsync(row => row.Id, ct);
    }

    public async Task<IReadOnlyList<Credential>> ListTokensAsync(Guid account, CancellationToken ct)
    {
        await using var database = open();
        return await Valid(database).Where(row => row.AccountId == account && row.Name != null).OrderBy(row => row.CreatedAt).ToListAsync(ct);
    }

    /// <summary>False if the account has no such credential.</summary>
    public async Task<bool> RevokeAsync(Guid account, Guid id)
    {
        await using var database = open();
        return await database.Credentials.Where(row => row.AccountId == account && row.Id == id).ExecuteDeleteAsync() > 0;
    }

    private static IQueryable<Credential> Valid(MocapDatabase database) =>
        database.Credentials.AsNoTracking().Include(row => row.Account).Where(row => row.ExpiresAt == null || row.ExpiresAt > DateTime.UtcNow);
}
