using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Text;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Annotations;

internal static class AnnotationRoutes
{
    public static void MapAnnotations(this RouteGroupBuilder takes)
    {
        var annotations = takes.MapGroup("/{id:guid}/annotations").WithTags("Annotations").ProducesProblem(Status404NotFound);
        annotations.MapPost("", AddAsync)
            .WithSummary("Add an annotation")
            .WithDescription(
                """The body is an `Annotation`, whose `view` may be left out. """
                + """For example `{"kind":"depth","frame":40,"bone":"LeftForeArm","direction":"toward"}`. It raises `revision`, and `solvedRevision` follows. """
                + "Give it a GUID as `id` to make the request safe to repeat: the same id again changes nothing and gives 200. "
                + "Give it the take's `frameOrigin` to keep it on its moment should the take be trimmed meanwhile.")
            .ProducesProblem(Status400BadRequest)
            .ProducesProblem(Status409Conflict);
        annotations.MapGet("", ListAsync).WithSummary("List annotations").WithDescription("Those in the take's range, oldest first, as `capture --annotations` reads them.");
        annotations.MapDelete("/{annotationId:guid}", RemoveAsync).WithSummary("Remove an annotation")
            .WithDescription("Raises `revision`, unless it was already removed.");
    }

    /// <param name="body">Read field by field, so that a fault such as a bare NaN is reported with its field's name.</param>
    private static async Task<Results<Created<AnnotationResource>, Ok<AnnotationResource>>> AddAsync(
        Guid id, Dictionary<string, JsonElement>? body, AnnotationStore annotations, HttpContext context)
    {
        var json = JsonSerializer.SerializeToElement(body);
        var (annotation, fields) = (AnnotationJson.Read(json), new JsonFields(json, "An annotation"));
        var (stored, isNew) = await annotations.AddAsync(
            id, IdIn(body!), annotation, context.Person(), fields.Has("frameOrigin") ? fields.Whole("frameOrigin") : null);
        return isNew
            ? TypedResults.Created($"/api/v1/takes/{id}/annotations/{stored.Id}", AnnotationResource.Of(stored))
            : TypedResults.Ok(AnnotationResource.Of(stored));
    }

    private static async Task<Ok<AnnotationResource[]>> ListAsync(Guid id, TakeStore takes, AnnotationStore annotations, CancellationToken ct) =>
        TypedResults.Ok(AnnotationResource.Of(await annotations.ListAsync(await takes.GetAsync(id, ct), ct)));

    private static async Task<NoContent> RemoveAsync(Guid id, Guid annotationId, AnnotationStore annotations)
    {
        await annotations.RemoveAsync(id, annotationId);
        return TypedResults.NoContent();
    }

    private static Guid IdIn(Dictionary<string, JsonElement> body) =>
        body.FirstOrDefault(field => field.Key.Equals("id", StringComparison.OrdinalIgnoreCase)).Value switch
        {
            { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => Guid.CreateVersion7(),
            { ValueKind: JsonValueKind.String } text when Guid.TryParse(text.GetString(), out var id) => id,
            _ => throw new BadInputException("\"id\" must be a GUID, or be left out."),
        };
}
