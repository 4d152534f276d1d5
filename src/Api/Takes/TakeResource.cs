using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using MocapWeb.Api.Performers;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Takes;

[Description("One recording and the state of its processing.")]
internal sealed record TakeResource(
    Guid Id,
    string Name,
    TakeStatus Status,
    [property: Description("From 0 to 1, over all stages.")] double Progress,
    [property: Description("Null unless the take is running.")] TakeStage? Stage,
    [property: Description("Why a failed take failed, as a sentence.")] string? Error,
    [property: Description("`marks` for a failed take that goes on by itself once joints are marked; otherwise null."), AllowedValues("marks", null)]
    string? WaitsFor,
    [property: Description("Counts the edits to the motion; 0 for a new take.")] int Revision,
    [property: Description("The revision that the exports hold; null until there are any.")] int? SolvedRevision,
    [property: Description("Why the latest revision could not be solved; the exports keep the last that could.")] string? SettleError,
    DateTime CreatedAt,
    [property: Description("When the exports last changed.")] DateTime? SolvedAt,
    [property: Description("As given; null if it is to be estimated.")] double? HeightMetres,
    [property: Description("As given, 35 mm equivalent; null if it is to be read from the file or estimated.")] double? FocalLengthMillimetres,
    [property: Description("As given; null if the bones are to be measured.")] BuildResource? Performer,
    [property: Description("The range, rate, keypoints' size, person, tracker, preset and box, as given.")] FootageOptions Footage,
    [property: Description("Each video's name, and its offset if that was given.")] IReadOnlyList<ViewOptions> Views,
    [property: Description("Whether the cameras were given.")] bool HasCalibration,
    [property: Description("Null until the video has been tracked.")] double? DurationSeconds,
    [property: Description("Null until the video has been tracked.")] int? FrameCount,
    [property: Description("Whether the preview video and the thumbnail are ready; never, for keypoints alone.")] bool HasVideo,
    [property: Description("Changes when the body does. Null before there is a motion, and while the body is being fitted.")] string? BodyVersion,
    [property: Description("Rises with every change: of two copies of a take, the higher is the newer.")] long Version,
    [property: Description("The caller's.")] Role Role,
    [property: Description("Names the moment of the footage that is frame 0. It rises by one for each frame that is trimmed from the start.")] int FrameOrigin,
    [property: Description("A retry with another range or rate waits for marks, so the preview and the frame numbers are not the motion's.")]
    bool ShowsRetryFrames,
    [property: Description("Null if there is no motion, or it is older than this record.")] MethodVersions? SolvedWith,
    [property: Description("An edit or a retry would use another solver than made the motion, which is then kept in `earlierResults`.")]
    bool HasOutdatedSolver,
    [property: Description("Likewise for the tracker, which only a retry runs again.")] bool HasOutdatedTracker,
    [property: Description("Results that another solver or tracker replaced, or that were gone back from, newest first.")]
    EarlierResultResource[] EarlierResults,
    [property: Description("The options of the last retry, if it was cancelled or failed and the earlier motion stayed.")] AttemptResource? Attempted)
{
    public static TakeResource Of(Take take, Role role) => new(
        take.Id, take.Name, take.Status, take.Progress, take.WaitsForMarks ? null : take.Stage, take.Error, take.WaitsForMarks ? "marks" : null,
        take.Revision, take.SolvedRevision, take.SettleError,
        take.CreatedAt, take.SolvedAt, take.Options.HeightMetres, take.Options.FocalLengthMillimetres,
        BuildResource.Of(take.Options.Performer), take.Options.Footage,
        take.Options.Views, take.Options.Calibration is not null, take.DurationSeconds, take.FrameCount, take.HasVideo,
        take.AwaitsFigure ? null : take.FigureKey, take.Version, role,
        take.Range.First, take.Results.ShowsRetryFrames, take.Results.SolvedWith, take.HasOutdatedSolver, take.HasOutdatedTracker,
        [.. take.Results.Earlier.Select(earlier => new EarlierResultResource(earlier.Id, earlier.SolvedAt, earlier.SolvedWith))],
        take.Results.Attempted is { } tried ? new(tried.HeightMetres, tried.FocalLengthMillimetres, BuildResource.Of(tried.Performer), tried.Footage) : null);
}

internal sealed record EarlierResultResource(Guid Id, DateTime SolvedAt, MethodVersions? SolvedWith);

internal sealed record AttemptResource(double? HeightMetres, double? FocalLengthMillimetres, BuildResource? Performer, FootageOptions Footage);

internal sealed record TakePage(IReadOnlyList<TakeResource> Items, [property: Description("Of all pages.")] int Total);
