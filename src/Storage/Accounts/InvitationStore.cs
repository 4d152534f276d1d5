using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Database;

namespace MocapWeb.Storage.Accounts;

/// <summary>One-time links, which are the only way to an account or to a forgotten password.</summary>
public sealed class InvitationStore(IServiceProvider services, MemberStore members)
{
    public async Task<(Invitation Invitation, string Secret)> AddAsync(Invitation invitation)
    {
        var secret = Secret.New();
        await using var identity = new IdentityScope(services);
        await identity.LockAsync();
        await (invitation.AccountId is { } account ? identity.GetAsync(account) : Task.CompletedTask);
        await identity.Database.Invitations.Where(row => row.ExpiresAt < DateTime.UtcNow).ExecuteDeleteAsync();
        invitation.Hash = Secret.Hash(secret);
        identity.Database.Invitations.Add(invitation);
        await identity.Database.CommitAsync();
        return (await GetAsync(identity.Database, secret), secret);
    }

    /// <exception cref="NotFoundException">The link is not open.</exception>
    public async Task<Invitation> GetAsync(string secret)
    {
        await using var identity = new IdentityScope(services);
        return await GetAsync(identity.Database, secret);
    }

    /// <param name="take">Null for all.</param>
    public async Task<IReadOnlyList<Invitation>> ListAsync(Guid? take, CancellationToken ct)
    {
        await using var identity = new IdentityScope(services);
        return await Open(identity.Database).Where(row => take == null || row.TakeId == take).OrderBy(row => row.ExpiresAt).ToListAsync(ct);
    }

    /// <param name="take">If given, the link must be one of that take's.</param>
    public async Task RevokeAsync(Guid? take, Guid id)
    {
        await using var identity = new IdentityScope(services);
        if (await identity.Database.Invitations.Where(row => row.Id == id && (take == null || row.TakeId == take)).ExecuteDeleteAsync() == 0)
        {
            throw new NotFoundException("There is no such invitation. It may have been used.");
        }
    }

    /// <summary>Does what a link grants and uses it up, or does neither.</summary>
    /// <param name="newcomer">Asked for only if the link needs a new account.</param>
    /// <param name="signedIn">Who accepts a take's invitation, if they have an account already.</param>
    public async Task<(Account Account, Guid? TakeId)> AcceptAsync(string secret, string password, Func<Account> newcomer, Account? signedIn)
    {
        Invitation link;
        Account account;
        await using (var identity = new IdentityScope(services))
        {
            await identity.LockAsync();
            link = await GetAsync(identity.Database, secret);
            account = link.AccountId is { } forgetful ? await ResetAsync(identity, forgetful, password)
                : link.TakeId is not null && signedIn is not null ? signedIn
                : await CreateAsync(identity, newcomer(), password, link.IsAdmin);
            if (link is { TakeId: { } take, Role: { } role })
            {
                await MemberStore.GrantAsync(identity.Database, take, account.Id, role);
            }

            // Every process prints a set-up link of its own, and one use ends them all. So with one account's resets.
            await identity.Database.Invitations
                .Where(row => row.Id == link.Id || (row.InviterId == null && link.InviterId == null)
                    || (row.AccountId != null && row.AccountId == link.AccountId))
                .ExecuteDeleteAsync();
            await identity.Database.CommitAsync();
        }

        await (link.TakeId is { } joined ? members.AnnounceAsync(joined) : Task.CompletedTask);
        return (account, link.TakeId);
    }

    private static async Task<Account> CreateAsync(IdentityScope identity, Account account, string password, bool isAdmin)
    {
        account.IsAdmin = isAdmin;
        IdentityScope.Require(await identity.Users.CreateAsync(account, password));
        return account;
    }

    private static async Task<Account> ResetAsync(IdentityScope identity, Guid id, string password)
    {
        var account = await identity.GetAsync(id);
        (account.PasswordHash, account.LockoutEnd, account.AccessFailedCount) = (null, null, 0);
        IdentityScope.Require(await identity.Users.AddPasswordAsync(account, password));
        await identity.EndSessionsAsync(id);
        return account;
    }

    private static async Task<Invitation> GetAsync(MocapDatabase database, string secret)
    {
        var hash = Secret.Hash(secret);
        return await Open(database).SingleOrDefaultAsync(row => row.Hash == hash)
            ?? throw new NotFoundException("This link has been used, was withdrawn or has expired. Ask for a new one.");
    }

    private static IQueryable<Invitation> Open(MocapDatabase database) => database.Invitations.AsNoTracking()
        .Include(row => row.Inviter).Include(row => row.Take).Include(row => row.Account)
        .Where(row => row.ExpiresAt > DateTime.UtcNow);
}
