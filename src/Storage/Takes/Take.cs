using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage.Takes.States;

namespace MocapWeb.Storage.Takes;

/// <summary>
/// One recording's row, which is the truth about it: the queue and the hub only follow. It is made of small states that each
/// know one matter (see the folder States). This file reads them, and Take.Changes.cs holds the changes that concern several.
/// </summary>
public sealed partial class Take(Guid id, string name, CaptureOptions options)
{
    public Guid Id { get; private set; } = id;

    public string Name { get; set; } = name;

    /// <summary>Those of the capture in hand, or else of the stored motion.</summary>
    public CaptureOptions Options { get; private set; } = options;

    public DateTime CreatedAt { get; internal init; } = Database.MocapDatabase.Now;

    /// <summary>Rises with every change to the row.</summary>
    public long Version { get; internal set; }

    /// <summary>When it was queued, or its motion last fell behind. Workers take the longest waiting first.</summary>
    public DateTime WaitingSince { get; private set; } = DateTime.UtcNow;

    public TakeStatus Status => Capture.Status;

    /// <summary>Where it is running, or where it waits for the user.</summary>
    public TakeStage? Stage => Capture.Stage;

    /// <summary>From 0 to 1, over all stages.</summary>
    public double Progress => Capture.Progress;

    public string? Error => Capture.Error;

    public bool WaitsForMarks => Capture.WaitsForMarks;

    /// <summary>Counts the edits to the take's motion.</summary>
    public int Revision => Edits.Revision;

    /// <summary>The revision that the stored motion holds; null while there is none.</summary>
    public int? SolvedRevision => Edits.SolvedRevision;

    public DateTime? SolvedAt => Edits.SolvedAt;

    /// <summary>Why the latest revision could not be solved. The next edit or retry tries again.</summary>
    public string? SettleError => Edits.SettleError;

    /// <summary>Counts the captures that have given a motion. The motions of one capture share a track, options and a folder.</summary>
    public int Captures { get; private set; }

    /// <summary>The capture that a motion solved now belongs to.</summary>
    public int NextCapture => Capture.IsUnfinished || !Edits.HasMotion || Results.Run is not null ? Captures + 1 : Captures;

    public bool HasVideo => Frames.HasVideo;

    public double? DurationSeconds => Frames.DurationSeconds;

    public int? FrameCount => Frames.FrameCount;

    /// <summary>Of each view's own video; null until they have been tracked.</summary>
    public ViewFrames[]? Views => Frames.Views;

    /// <summary>Null if it needs no worker, or has one.</summary>
    public TakeWork? Awaits => Lease.Holder is not null ? null
        : Capture.IsUnfinished ? TakeWork.Capture
        : Edits.AwaitsSettling ? TakeWork.Settle
        : null;

    /// <summary>Names the body that goes with the stored motion: see <see cref="Files.StoredFigure.KeyOf"/>.</summary>
    public string? FigureKey => BodyFit.Key;

    /// <summary>Whether that body is still to be fitted. The fit needs no lease, so no edit waits for it.</summary>
    public bool AwaitsFigure => !Capture.IsUnfinished && BodyFit.Tries > 0;

    internal CaptureState Capture { get; private set; } = CaptureState.Queued;

    internal EditState Edits { get; private set; } = new();

    internal LeaseState Lease { get; private set; } = new();

    internal BodyFitState BodyFit { get; private set; } = new();

    internal FootageState Frames { get; private set; } = new();

    /// <summary>The column is null in a row of the first release, until <see cref="TakeUpgrade"/> has seen it.</summary>
    internal ResultState Results { get => field ?? new(new(Options.Footage)); private set; } = new(new(options.Footage));

    /// <summary>The stored motion's part of the row; null if there is none.</summary>
    internal SavedResult? Result => Results.Fallback ?? (Edits is { SolvedRevision: { } revision, SolvedAt: { } solvedAt }
        ? new(Guid.CreateVersion7(), Results.Folder, Options, Results.Origin, Frames, revision, solvedAt, BodyFit.Key, Results.SolvedWith)
        : null);

    /// <summary>Whether the motion is from another solver than this release's, which the next edit or retry would use.</summary>
    internal bool HasOutdatedSolver => Edits.HasMotion && Results.SolvedWith?.Solver != MethodVersions.CurrentSolver;

    /// <summary>Likewise for the tracker, which only a retry runs again.</summary>
    internal bool HasOutdatedTracker => Result is { } result && result.SolvedWith?.HasCurrentTracker(result.Options.Footage) != true;

    /// <summary>The frames that annotations, comments and marks are shown by.</summary>
    internal FrameRange Range => Results.Origin.RangeOf(Frames);

    public bool IsLeasedTo(Guid run) => Lease.Holder == run;

    public void CheckFrame(int frame)
    {
        if (ViewSizes() is not [] && (frame < 0 || frame >= FrameCount))
        {
            throw new BadInputException($"\"frame\" is {frame}, but in this take it must be from 0 to {FrameCount - 1}.");
        }
    }

    /// <summary>Throws unless the take has been tracked far enough for a frame's number to mean something.</summary>
    internal (int Width, int Height, int FrameCount)[] ViewSizes() => Views is { } views
        ? [.. views.Select(view => (view.Width, view.Height, view.FrameCount))]
        : throw new ConflictException("This take's frames are not known yet. Wait until its video has been tracked.");
}
