using System.Text.Json.Serialization;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Storage.Takes.States;

/// <summary>
/// Where a take's results lie. A run that would replace a motion works in a new folder, and one change to the row then makes that
/// folder the take's. So a run that does not finish changes nothing. A null folder is the take's own, where its first run works.
/// </summary>
internal sealed record ResultState(FrameOrigin Origin)
{
    /// <summary>Holds the previews and tracks that are shown.</summary>
    public Guid? Folder { get; init; }

    /// <summary>Null if the motion is older than this record, or there is none.</summary>
    public MethodVersions? SolvedWith { get; init; }

    public PendingRun? Run { get; init; }

    /// <summary>The result that stands until a retry finishes, and that the take returns to if it does not.</summary>
    public SavedResult? Fallback { get; init; }

    /// <summary>Results that another solver or tracker replaced, or that the user went back from, newest first. The user may restore any.</summary>
    public IReadOnlyList<SavedResult> Earlier { get; init; } = [];

    /// <summary>The options of a retry that did not finish, so that the user can mend them.</summary>
    public CaptureOptions? Attempted { get; init; }

    /// <summary>The motion came in an archive, and must not be solved again unless the options change.</summary>
    public bool NeedsOnlyPreviews { get; init; }

    [JsonIgnore]
    public Guid? MotionFolder => Fallback is { } standing ? standing.Folder : Folder;

    [JsonIgnore]
    public bool ShowsRetryFrames => Fallback is { } standing && !Origin.Footage.HasTheFramesOf(standing.Origin.Footage);

    [JsonIgnore]
    public Guid? RunFolder => Run?.Folder ?? Folder;

    [JsonIgnore]
    public IReadOnlySet<Guid?> FoldersInUse => new HashSet<Guid?>([Folder, MotionFolder, RunFolder, .. Earlier.Select(kept => kept.Folder)]);
}

/// <summary>Ties the take's frame numbers to the footage: see <see cref="FrameRange"/>.</summary>
/// <param name="Footage">The options whose range the take's frames count through.</param>
/// <param name="First">The footage frame at that range's start. It is 0 for the take's first range, so it may be negative later.</param>
internal sealed record FrameOrigin(FootageOptions Footage, int First = 0)
{
    public FrameRange RangeOf(FootageState frames) => frames.Views is [{ IsLeftOut: false } first, ..] ? new(First, first.FrameCount) : new(First);
}

/// <summary>A run that works in a folder of its own, and what it has found so far.</summary>
internal sealed record PendingRun(Guid Folder, FrameOrigin? Origin = null, FootageState? Frames = null)
{
    /// <summary>The folders' names sort by age.</summary>
    public static PendingRun New() => new(Guid.CreateVersion7());
}

/// <summary>All that the row says of one result, to put it back later.</summary>
internal sealed record SavedResult(
    Guid Id, Guid? Folder, CaptureOptions Options, FrameOrigin Origin, FootageState Frames,
    int Revision, DateTime SolvedAt, string? BodyKey, MethodVersions? SolvedWith);
