using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Accounts;

/// <summary>What a one-time link grants. It goes with its maker, its take and the account that it would reset.</summary>
public sealed class Invitation
{
    public Guid Id { get; init; } = Guid.CreateVersion7();
    public DateTime ExpiresAt { get; init; } = Database.MocapDatabase.Now.AddDays(7);

    /// <summary>Null for the link that the server prints.</summary>
    public Guid? InviterId { get; init; }

    public bool IsAdmin { get; init; }
    public Guid? TakeId { get; init; }
    public Role? Role { get; init; }

    /// <summary>The account whose password it replaces; null if it lets somebody in.</summary>
    public Guid? AccountId { get; init; }

    public Account? Inviter { get; init; }
    public Take? Take { get; init; }
    public Account? Account { get; init; }

    internal string Hash { get; set; } = "";
}
