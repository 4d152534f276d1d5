using Microsoft.EntityFrameworkCore;

namespace MocapWeb.Storage.Accounts;

/// <summary>Accounts that exist. <see cref="InvitationStore"/> makes new ones.</summary>
public sealed class AccountStore(IServiceProvider services)
{
    public async Task<bool> HasAdministratorAsync(CancellationToken ct)
    {
        await using var identity = new IdentityScope(services);
        return await identity.Database.Users.AnyAsync(account => account.IsAdmin, ct);
    }

    public async Task<IReadOnlyList<Account>> ListAsync(CancellationToken ct)
    {
        await using var identity = new IdentityScope(services);
        return await identity.Database.Users.AsNoTracking().OrderBy(account => account.NormalizedUserName).ToListAsync(ct);
    }

    public async Task<Account?> FindAsync(string email)
    {
        await using var identity = new IdentityScope(services);
        return await identity.Users.FindByNameAsync(email);
    }

    /// <summary>Null if the two do not match, or the account is locked for a while after many that did not.</summary>
    public async Task<Account?> CheckPasswordAsync(string email, string password)
    {
        await using var identity = new IdentityScope(services);
        var users = identity.Users;
        if (await users.FindByNameAsync(email) is not { } account || await users.IsLockedOutAsync(account))
        {
            // As slow as a real check, so that the time does not tell who has an account.
            users.PasswordHasher.HashPassword(new() { Name = "" }, password);
            return null;
        }

        var matches = await users.CheckPasswordAsync(account, password);
        await (matches ? users.ResetAccessFailedCountAsync(account) : users.AccessFailedAsync(account));
        return matches ? account : null;
    }

    /// <summary>Ends the account's sessions, but for the one that asks.</summary>
    public Task ChangePasswordAsync(Credential session, string current, string next) => ChangeAsync(session.AccountId, async (identity, account) =>
    {
        IdentityScope.Require(await identity.Users.ChangePasswordAsync(account, current, next), "newPassword");
        await identity.EndSessionsAsync(account.Id, except: session.Id);
    });

    public Task<Account> RenameAsync(Guid id, string name) => ChangeAsync(id, (_, account) => Task.FromResult(account.Name = name));

    public Task<Account> SetAdministratorAsync(Guid id, bool isAdmin) => ChangeAsync(id, async (identity, account) =>
    {
        if (account.IsAdmin && !isAdmin)
        {
            await StepDownAsync(identity, account);
        }

        account.IsAdmin = isAdmin;
    });

    /// <summary>Its credentials, memberships and links go with it. Its takes stay, and administrators can give them new owners.</summary>
    public Task DeleteAsync(Guid id) => ChangeAsync(id, async (identity, account) =>
    {
        await StepDownAsync(identity, account);
        identity.Database.Users.Remove(account);
    });

    private static async Task StepDownAsync(IdentityScope identity, Account account)
    {
        if (!await identity.Database.Users.AnyAsync(other => other.IsAdmin && other.Id != account.Id))
        {
            throw new ConflictException("This is the last administrator. Make another one first.");
        }

        await identity.Database.Invitations.Where(link => link.InviterId == account.Id).ExecuteDeleteAsync();
    }

    private async Task<Account> ChangeAsync(Guid id, Func<IdentityScope, Account, Task> change)
    {
        await using var identity = new IdentityScope(services);
        await identity.LockAsync();
        var account = await identity.GetAsync(id);
        await change(identity, account);
        await identity.Database.CommitAsync();
        return account;
    }
}
