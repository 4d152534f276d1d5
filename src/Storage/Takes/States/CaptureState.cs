namespace MocapWeb.Storage.Takes.States;

/// <summary>
/// How far the latest capture has come. Settling, which follows an edit, leaves this as it is.
/// <code>
/// queued ─► running ─► done, failed ─┐
///  ▲  └────────┴─────► cancelled ────┤
///  └────────────── retry ────────────┘
/// </code>
/// </summary>
/// <param name="Stage">Where it is running, or where it waits for the user.</param>
internal sealed record CaptureState(TakeStatus Status, TakeStage? Stage = null, double Progress = 0, string? Error = null)
{
    public static CaptureState Queued => new(TakeStatus.Queued);

    public static CaptureState Running => new(TakeStatus.Running, TakeStage.Ingest);

    public static CaptureState Done => new(TakeStatus.Done, Progress: 1);

    public static CaptureState Cancelled => new(TakeStatus.Cancelled);

    public bool IsUnfinished => Status is TakeStatus.Queued or TakeStatus.Running;

    /// <summary>Such a capture counts as failed, and any edit queues it again.</summary>
    public bool WaitsForMarks => Status == TakeStatus.Failed && Stage is not null;

    public static CaptureState Failed(string error) => new(TakeStatus.Failed, Error: error);

    public static CaptureState WaitingForMarks(string need) => new(TakeStatus.Failed, TakeStage.Track, Error: need);
}
