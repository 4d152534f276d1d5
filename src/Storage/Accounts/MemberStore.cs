using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Accounts;

/// <summary>Who has which role in which take. A change counts as a change to the take, whose announcement tells each their role.</summary>
public sealed class MemberStore
{
    private readonly Func<MocapDatabase> open;
    private readonly TakeStore takes;

    internal MemberStore(Func<MocapDatabase> open, TakeStore takes) => (this.open, this.takes) = (open, takes);

    /// <summary>An administrator owns every take. Null for a stranger to it.</summary>
    public async Task<Role?> RoleOfAsync(Account account, Guid take, CancellationToken ct)
    {
        await using var database = open();
        return account.IsAdmin
            ? Role.Owner
            : await database.Members.Where(row => row.TakeId == take && row.AccountId == account.Id).Select(row => (Role?)row.Role).SingleOrDefaultAsync(ct);
    }

    /// <summary>The members of some takes, with their accounts.</summary>
    public async Task<IReadOnlyList<Member>> ListAsync(IReadOnlyList<Guid> takeIds, CancellationToken ct)
    {
        await using var database = open();
        return await database.Members.AsNoTracking().Include(row => row.Account)
            .Where(row => takeIds.Contains(row.TakeId)).OrderBy(row => row.Account.Name).ToListAsync(ct);
    }

    /// <param name="role">Null removes the member.</param>
    public Task SetAsync(Guid takeId, Guid account, Role? role) => takes.ChangeRowsAsync(takeId, async (database, take) =>
    {
        var members = await database.Members.Where(row => row.TakeId == takeId).ToListAsync();
        var member = members.Find(row => row.AccountId == account);
        if (member?.Role == Role.Owner && role != Role.Owner)
        {
            _ = members.Find(other => other != member && other.Role == Role.Owner)
                ?? throw new ConflictException("This is the take's last owner. Make another one first.");

            // Otherwise they could come back through a link of their own.
            await database.Invitations.Where(link => link.TakeId == takeId && link.InviterId == account).ExecuteDeleteAsync();
        }

        if (role is { } given)
        {
            (member ?? database.Members.Add(new() { TakeId = takeId, AccountId = account, Role = given }).Entity).Role = given;
        }
        else
        {
            database.Members.Remove(member ?? throw new NotFoundException("This take has no such member."));
        }

        return take.Version++;
    });

    /// <summary>Never lowers a role.</summary>
    internal static async Task GrantAsync(MocapDatabase database, Guid take, Guid account, Role role)
    {
        var member = await database.Members.FindAsync(take, account) ?? database.Members.Add(new() { TakeId = take, AccountId = account, Role = role }).Entity;
        member.Role = role > member.Role ? role : member.Role;
    }

    internal Task AnnounceAsync(Guid takeId) => takes.ChangeAsync(takeId, take => take.Version++);
}
