namespace MocapWeb.Storage.Edits;

/// <summary>Words pinned to a frame.</summary>
public sealed class Comment
{
    public required Guid TakeId { get; init; }
    public required Guid Id { get; init; }
    public required int Frame { get; init; }
    public required string Text { get; set; }
    public required Person Author { get; init; }
    public DateTime CreatedAt { get; init; } = Database.MocapDatabase.Now;

    /// <summary>The row stays, without its words, so that a repeated request does not bring the comment back.</summary>
    internal bool IsRemoved { get; set; }

    /// <summary>A row's frame is a footage frame, and any other copy's is the take's.</summary>
    internal Comment Shifted(int frames) => new() { TakeId = TakeId, Id = Id, Frame = Frame + frames, Text = Text, Author = Author, CreatedAt = CreatedAt };
}
