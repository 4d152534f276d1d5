namespace MocapWeb.Storage.Accounts;

/// <summary>An account's part in one take.</summary>
public sealed class Member
{
    public required Guid TakeId { get; init; }
    public required Guid AccountId { get; init; }
    public required Role Role { get; set; }
    public Account Account { get; init; } = null!;
}

/// <summary>Each may do all that those before it may.</summary>
public enum Role
{
    Viewer,
    Editor,
    Owner,
}
