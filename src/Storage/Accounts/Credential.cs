namespace MocapWeb.Storage.Accounts;

/// <summary>
/// A secret that stands for an account: a browser's session or a script's token. Both are rows, so that either can be
/// revoked at once and every process knows them with no key to share.
/// </summary>
public sealed class Credential
{
    public Guid Id { get; init; } = Guid.CreateVersion7();
    public required Guid AccountId { get; init; }
    public Account Account { get; init; } = null!;

    /// <summary>What its owner calls a token; null for a session.</summary>
    public required string? Name { get; init; }

    public DateTime CreatedAt { get; init; } = Database.MocapDatabase.Now;

    /// <summary>Null for a token, which lasts until it is revoked.</summary>
    public required DateTime? ExpiresAt { get; init; }

    public bool IsSession => Name is null;

    internal string Hash { get; init; } = "";
}
