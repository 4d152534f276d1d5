using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Domain;
using MocapWeb.Domain.Marking;
using MocapWeb.Storage;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Marking;

internal static class MarkingRoutes
{
    public static void MapMarking(this RouteGroupBuilder takes) => takes.MapGet("/{id:guid}/marking", GetAsync)
        .WithTags("Annotations")
        .WithSummary("Get the frames to mark")
        .WithDescription("For the tracker `keyframes`, one entry a view. A mark is an annotation of the kind `joint`.")
        .ProducesProblem(Status404NotFound)
        .ProducesProblem(Status409Conflict);

    private static async Task<Ok<List<MarkingResource>>> GetAsync(
        Guid id, TakeStore takes, AnnotationStore annotations, DataFolder data, CancellationToken ct)
    {
        var take = await takes.GetAsync(id, ct);
        var (folder, views) = (data.FolderOf(take), new List<MarkingResource>());
        if (take.Options.Footage.Tracker != Tracker.Keyframes)
        {
            throw new ConflictException("Only the tracker keyframes has frames to mark. Run the take again with it.");
        }

        var said = (await annotations.ListAsync(take, ct)).ToAnnotations();
        for (var view = 0; File.Exists(folder.SourcePath(view)); view++)
        {
            using var shapes = ShapeFile.Open(folder.KeptPath(view, ShapeFile.Name));
            if (shapes?.Summary.Footage == folder.ReadFootage(view))
            {
                views.Add(MarkingResource.Of(view, shapes, new(shapes, said.Where(annotation => annotation.View == view))));
            }
        }

        return views.Count > 0
            ? TypedResults.Ok(views)
            : throw new ConflictException($"The figure has not been found in this take, so it has no frames to mark yet. {take.Error}".TrimEnd());
    }
}
