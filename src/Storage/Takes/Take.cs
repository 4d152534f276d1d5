using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Storage.Takes;

/// <summary>
/// One recording's row, which is the truth about it: the queue and the hub only follow.
/// <code>
/// queued ─► running ─► done, failed ─┐
///  ▲  └────────┴─────► cancelled ────┤
///  └────────────── retry ────────────┘
/// </code>
/// Settling, which follows an edit, leaves the status as it is. A take that waits for marks is failed, and any edit queues it again.
/// </summary>
public sealed class Take(Guid id, string name, CaptureOptions options)
{
    private const int MostStarts = 3;

    public Guid Id { get; private set; } = id;
    public string Name { get; set; } = name;
    public CaptureOptions Options { get; private set; } = options;
    public DateTime CreatedAt { get; internal init; } = Database.MocapDatabase.Now;

    public TakeStatus Status { get; private set; }

    /// <summary>Where it is running, or where it waits for the user.</summary>
    public TakeStage? Stage { get; private set; }

    /// <summary>From 0 to 1, over all stages.</summary>
    public double Progress { get; private set; }

    public string? Error { get; private set; }

    /// <summary>Counts the edits to the take's motion.</summary>
    public int Revision { get; private set; }

    /// <summary>The revision that the stored motion holds; null while there is none.</summary>
    public int? SolvedRevision { get; private set; }

    public DateTime? SolvedAt { get; private set; }

    /// <summary>Why the latest revision could not be solved. The next edit or retry tries again.</summary>
    public string? SettleError { get; private set; }

    /// <summary>Counts the captures that have given a motion. The motions of one capture share a track and options.</summary>
    public int Captures { get; private set; }

    /// <summary>The capture that a motion solved now belongs to. A retry may have changed the track even if it never finished.</summary>
    public int NextCapture => Status == TakeStatus.Done ? Captures : Captures + 1;

    public bool WaitsForMarks => Status == TakeStatus.Failed && Stage is not null;

    public bool HasVideo { get; private set; }
    public double? DurationSeconds { get; private set; }
    public int? FrameCount { get; private set; }

    /// <summary>Of each view's own video; null until they have been tracked.</summary>
    public ViewFrames[]? Views { get; private set; }

    /// <summary>Rises with every change to the row.</summary>
    public long Version { get; internal set; }

    /// <summary>When it was queued, or its motion last fell behind. Workers take the longest waiting first.</summary>
    public DateTime WaitingSince { get; private set; } = DateTime.UtcNow;

    /// <summary>Null if it needs no worker, or has one.</summary>
    public TakeWork? Awaits => Lease is not null ? null
        : IsUnfinished ? TakeWork.Capture
        : Revision > SolvedRevision && SettleError is null ? TakeWork.Settle
        : null;

    /// <summary>Names the body that goes with the stored motion: see <see cref="Files.StoredFigure.KeyOf"/>.</summary>
    public string? FigureKey { get; private set; }

    /// <summary>Whether that body is still to be fitted. The fit needs no lease, so no edit waits for it.</summary>
    public bool AwaitsFigure => Status == TakeStatus.Done && FigureTries > 0;

    /// <summary>How many more fits may be begun, so that one which kills its server does not do so for ever.</summary>
    internal int FigureTries { get; private set; }

    /// <summary>Names the one run that may speak for the take. Any other finds that it has lost the lease, and stops.</summary>
    internal Guid? Lease { get; private set; }

    /// <summary>Rises while that run lives. A count and not a time, so that no two clocks need agree.</summary>
    internal long Beats { get; private set; }

    /// <summary>Runs begun since one last ended in good order.</summary>
    internal int Starts { get; private set; }

    private bool IsUnfinished => Status is TakeStatus.Queued or TakeStatus.Running;

    public bool IsLeasedTo(Guid run) => Lease == run;

    /// <summary>Hands the take to a run, if it still awaits that work.</summary>
    public void Start(Guid run, TakeWork work)
    {
        if (Awaits != work)
        {
            return;
        }

        if (Starts >= MostStarts)
        {
            Fail($"The server stopped abruptly {MostStarts} times while working on this take. It may have run out of memory.");
            return;
        }

        (Lease, Starts) = (run, Starts + 1);
        if (work == TakeWork.Capture)
        {
            (Status, Stage) = (TakeStatus.Running, TakeStage.Ingest);
        }
    }

    public void Beat() => Beats++;

    public void Advance(TakeStage stage, double progress) => (Stage, Progress) = (stage, progress);

    public void RecordVideo() => HasVideo = true;

    public void RecordFrames(IReadOnlyList<Track> tracks)
    {
        Views = [.. tracks.Select(track => new ViewFrames(track.Width, track.Height, track.FrameCount))];
        RecordLength(tracks[0].Times);
    }

    /// <summary>The duration runs to the end of the last frame, which is taken to last as long as the average.</summary>
    public void RecordLength(IReadOnlyList<double> times) =>
        (FrameCount, DurationSeconds) = (times.Count, times.Count < 2 ? 0 : Math.Round(times[^1] * times.Count / (times.Count - 1), 3));

    /// <summary>Comes before <see cref="Finish"/>. A capture asks for a body, and a settling only if it has tracked anew.</summary>
    public void RecordFigureKey(string key) =>
        (FigureTries, FigureKey) = (HasVideo && (IsUnfinished || key != FigureKey) ? MostStarts : FigureTries, key);

    /// <summary>The last try is spent on giving up.</summary>
    public void StartFigure() => FigureTries -= AwaitsFigure ? 1 : 0;

    /// <summary>Ends a fit that was stopped or overtaken through no fault of its own.</summary>
    public void SuspendFigure() => FigureTries = MostStarts;

    public void FinishFigure() => FigureTries = 0;

    /// <summary>Ends a capture or a settling with a new motion.</summary>
    public void Finish(int solvedRevision)
    {
        Captures = NextCapture;
        if (IsUnfinished)
        {
            Become(TakeStatus.Done);
            Progress = 1;
        }

        (SolvedRevision, SolvedAt, WaitingSince, Lease, Starts) = (solvedRevision, DateTime.UtcNow, DateTime.UtcNow, null, 0);
    }

    /// <summary>Ends a capture or a settling without one. An earlier motion stays.</summary>
    public void Fail(string error)
    {
        if (IsUnfinished)
        {
            Become(TakeStatus.Failed);
            Error = error;
        }

        (SettleError, Lease, Starts) = (Revision > SolvedRevision ? error : null, null, 0);
    }

    /// <summary>Fails a capture or a settling for want of marks.</summary>
    public void WaitForMarks(string need)
    {
        var wasCapturing = IsUnfinished;
        Fail(need);
        Stage = wasCapturing ? TakeStage.Track : Stage;
    }

    /// <summary>Puts the take back, in its old place, when its run is stopped through no fault of its own.</summary>
    public void Suspend()
    {
        Abandon();
        Starts = 0;
    }

    public void Cancel()
    {
        if (Status is TakeStatus.Done or TakeStatus.Failed)
        {
            throw new ConflictException("This take has already ended, so there is nothing to cancel.");
        }

        Become(TakeStatus.Cancelled);
    }

    /// <summary>Queues the take again. An earlier result stays until the new one replaces it.</summary>
    public void Retry(CaptureOptions? options)
    {
        if (IsUnfinished)
        {
            throw new ConflictException("This take is still queued or running; cancel it first, or wait for it to end.");
        }

        Become(TakeStatus.Queued);
        (Options, WaitingSince) = (options ?? Options, DateTime.UtcNow);
    }

    /// <summary>Puts the take back when its run has died, which counts against it.</summary>
    internal void Abandon()
    {
        Lease = null;
        if (IsUnfinished)
        {
            (Status, Stage, Progress) = (TakeStatus.Queued, null, 0);
        }
    }

    /// <returns>The edit's revision.</returns>
    internal int Edit()
    {
        if (WaitsForMarks)
        {
            Retry(Options);
        }

        if (!IsUnfinished && (Revision == SolvedRevision || SettleError is not null))
        {
            WaitingSince = DateTime.UtcNow;
        }

        SettleError = null;
        return ++Revision;
    }

    /// <summary>Throws unless the take has been tracked far enough for a frame's number to mean something.</summary>
    internal (int Width, int Height, int FrameCount)[] Frames() => Views is { } views
        ? [.. views.Select(view => (view.Width, view.Height, view.FrameCount))]
        : throw new ConflictException("This take's frames are not known yet. Wait until its video has been tracked.");

    public void CheckFrame(int frame)
    {
        if (Frames() is not [] && (frame < 0 || frame >= FrameCount))
        {
            throw new BadInputException($"\"frame\" is {frame}, but in this take it must be from 0 to {FrameCount - 1}.");
        }
    }

    private void Become(TakeStatus status) => (Status, Stage, Progress, Error, SettleError, Lease, Starts) = (status, null, 0, null, null, null, 0);
}
