using MocapWeb.Domain.Proportions;
using MocapWeb.Storage.Database;

namespace MocapWeb.Storage.Performers;

/// <summary>A build kept under a name. A take holds its own copy, so deleting this changes no take.</summary>
public sealed class SavedPerformer
{
    public Guid Id { get; init; } = Guid.CreateVersion7();
    public required string Name { get; init; }
    public required Performer Build { get; init; }

    /// <summary>Who saved it; null on a server without accounts.</summary>
    public Guid? AccountId { get; init; }

    public DateTime CreatedAt { get; init; } = MocapDatabase.Now;
}
