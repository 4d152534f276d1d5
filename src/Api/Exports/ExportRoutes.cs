using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Takes;
using MocapWeb.Domain.Formats;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Exports;

internal static class ExportRoutes
{
    public static void MapExports(this RouteGroupBuilder takes)
    {
        foreach (var format in MotionFormat.All)
        {
            takes.MapGet($"/{{id:guid}}/motion{format.Extension}", async (Guid id, TakeStore store, DataFolder data, CancellationToken ct) =>
                    Export(await store.FindAsync(id, ct), data.FolderOf(id), format))
                .WithTags("Exports")
                .WithSummary($"Download {format.Extension[1..].ToUpperInvariant()}")
                .WithDescription($"{format.Description} The latest solved result; 409 before there is one.")
                .Produces<Stream>(Status200OK, format.MediaType)
                .ProducesProblem(Status404NotFound)
                .ProducesProblem(Status409Conflict);
        }
    }

    private static IResult Export(Take? take, TakeFolder folder, MotionFormat format) => take switch
    {
        null => Problems.NoSuchTake,
        { SolvedRevision: null, Status: TakeStatus.Failed } => NoMotion($"This take failed, so it has no motion. {take.Error}"),
        { SolvedRevision: null, Status: TakeStatus.Cancelled } => NoMotion("This take was cancelled before it had a motion. Retry it."),
        { SolvedRevision: null } => NoMotion("This take has no motion yet. Wait until its status is done."),
        _ => folder.ReadMotion() is { } motion
            ? new Download(TakeNames.ToFileName(take.Name, format.Extension), format.MediaType, output => format.Write(motion, output))
            : NoMotion("This take's motion is missing or was stored by another version of MocapWeb. Retry the take."),
    };

    private static ProblemHttpResult NoMotion(string detail) => Problems.Of(Status409Conflict, detail);
}
