namespace MocapWeb.Storage;

/// <summary>What was asked does not fit how things now stand. The message is a sentence for the user.</summary>
public sealed class ConflictException(string message) : Exception(message)
{
    /// <summary>Whether the cause is a stored file that cannot be read.</summary>
    internal bool IsDamage { get; init; }
}
