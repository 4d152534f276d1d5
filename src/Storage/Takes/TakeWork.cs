namespace MocapWeb.Storage.Takes;

/// <summary>What a worker can do for a take. Each kind has a queue of its own.</summary>
public enum TakeWork
{
    /// <summary>Every stage from the video to the motion.</summary>
    Capture,

    /// <summary>Solving again, to bring the motion up to the latest edit.</summary>
    Settle,
}
