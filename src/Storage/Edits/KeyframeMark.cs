using MocapWeb.Domain.Keyframes;

namespace MocapWeb.Storage.Edits;

/// <summary>How far the review of one keyframe has come, and who last said so.</summary>
public sealed class KeyframeMark
{
    public required Guid TakeId { get; init; }
    public required BodyHalf Half { get; init; }
    public required int Frame { get; init; }
    public required KeyframeState State { get; set; }
    public required Person By { get; set; }
    public DateTime At { get; set; } = Database.MocapDatabase.Now;
}

public enum KeyframeState
{
    Open,
    Claimed,
    Reviewed,
}
