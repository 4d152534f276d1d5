using MocapWeb.Domain;

namespace MocapWeb.Storage.Takes;

/// <summary>
/// One recording's row, which is the truth about it: the queue and the hub only follow.
/// <code>
/// queued ─► running ─► done, failed ─┐
///  ▲  └────────┴─────► cancelled ────┤
///  └────────────── retry ────────────┘
/// </code>
/// </summary>
public sealed class Take(Guid id, string name, CaptureOptions options)
{
    private const int MostStarts = 3;

    public Guid Id { get; private set; } = id;
    public string Name { get; set; } = name;
    public CaptureOptions Options { get; private set; } = options;
    public DateTime CreatedAt { get; private set; } = DateTime.UtcNow;

    public TakeStatus Status { get; private set; }
    public TakeStage? Stage { get; private set; }

    /// <summary>From 0 to 1, over all stages.</summary>
    public double Progress { get; private set; }

    public string? Error { get; private set; }

    /// <summary>Counts the edits to the take's motion.</summary>
    public int Revision { get; private set; }

    /// <summary>The revision that the stored motion holds; null while there is none.</summary>
    public int? SolvedRevision { get; private set; }

    public DateTime? SolvedAt { get; private set; }

    public bool HasVideo { get; private set; }
    public double? DurationSeconds { get; private set; }
    public int? FrameCount { get; private set; }

    /// <summary>Rises with every change to the row.</summary>
    public long Version { get; internal set; }

    /// <summary>Names the one run that may speak for the take. Any other finds that it has lost the lease, and stops.</summary>
    internal Guid? Lease { get; private set; }

    /// <summary>Runs begun since one last ended in good order.</summary>
    internal int Starts { get; private set; }

    private bool IsUnfinished => Status is TakeStatus.Queued or TakeStatus.Running;

    public bool IsLeasedTo(Guid run) => Lease == run;

    /// <summary>Hands an unfinished take to a run, even from another, which may have died.</summary>
    public void Start(Guid run)
    {
        if (!IsUnfinished)
        {
            return;
        }

        if (Starts >= MostStarts)
        {
            Fail($"The server stopped abruptly {MostStarts} times while working on this take. It may have run out of memory.");
            return;
        }

        (Status, Stage, Progress, Lease, Starts) = (TakeStatus.Running, TakeStage.Ingest, 0, run, Starts + 1);
    }

    public void Advance(TakeStage stage, double progress) => (Stage, Progress) = (stage, progress);

    public void RecordVideo() => HasVideo = true;

    /// <summary>The duration runs to the end of the last frame, which is taken to last as long as the average.</summary>
    public void RecordFrames(IReadOnlyList<double> times) =>
        (FrameCount, DurationSeconds) = (times.Count, times.Count < 2 ? 0 : Math.Round(times[^1] * times.Count / (times.Count - 1), 3));

    public void Finish(int solvedRevision)
    {
        Become(TakeStatus.Done);
        (Progress, SolvedRevision, SolvedAt) = (1, solvedRevision, DateTime.UtcNow);
    }

    public void Fail(string error)
    {
        Become(TakeStatus.Failed);
        Error = error;
    }

    /// <summary>Puts the take back when its run is stopped through no fault of its own.</summary>
    public void Suspend() => Become(TakeStatus.Queued);

    public void Cancel()
    {
        if (Status is TakeStatus.Done or TakeStatus.Failed)
        {
            throw new TakeStatusException("This take has already ended, so there is nothing to cancel.");
        }

        Become(TakeStatus.Cancelled);
    }

    /// <summary>Queues the take again. An earlier result stays until the new one replaces it.</summary>
    public void Retry(CaptureOptions? options)
    {
        if (IsUnfinished)
        {
            throw new TakeStatusException("This take is still queued or running; cancel it first, or wait for it to end.");
        }

        Become(TakeStatus.Queued);
        Options = options ?? Options;
    }

    private void Become(TakeStatus status) => (Status, Stage, Progress, Error, Lease, Starts) = (status, null, 0, null, null, 0);
}
