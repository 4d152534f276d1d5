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

    /// <summary>A row's frame is a footage frame, and any other copy's is the take's.</summary>
    internal KeyframeMark Shifted(int frames) => new() { TakeId = TakeId, Half = Half, Frame = Frame + frames, State = State, By = By, At = At };
}

public enum KeyframeState
{
    Open,
    Claimed,
    Reviewed,
}
