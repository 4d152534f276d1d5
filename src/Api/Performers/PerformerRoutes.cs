using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Storage.Performers;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Performers;

internal static class PerformerRoutes
{
    public static void MapPerformers(this RouteGroupBuilder api)
    {
        var performers = api.MapGroup("/performers").WithTags("Performers");
        performers.MapGet("", ListAsync).WithSummary("List saved performers").WithDescription("The caller's own, oldest first. An administrator sees all.");
        performers.MapPost("", SaveAsync).WithSummary("Save a performer").ProducesProblem(Status400BadRequest).ProducesProblem(Status409Conflict);
        performers.MapDelete("/{performerId:guid}", DeleteAsync)
            .WithSummary("Delete a performer")
            .WithDescription("Takes that were solved with it keep their lengths.")
            .ProducesProblem(Status404NotFound);
    }

    private static async Task<Ok<PerformerResource[]>> ListAsync(PerformerStore performers, HttpContext context) =>
        TypedResults.Ok((await performers.ListAsync(context.ConfinedTo(), context.RequestAborted)).Select(PerformerResource.Of).ToArray());

    private static async Task<Created<PerformerResource>> SaveAsync(PerformerRequest? body, PerformerStore performers, HttpContext context)
    {
        var performer = new SavedPerformer
        {
            Name = Caller.CheckLine(body?.Name, "name"),
            Build = new BuildResource(body?.LengthsMetres).Checked(),
            AccountId = context.Credential()?.AccountId,
        };
        await performers.AddAsync(performer);
        return TypedResults.Created((string?)null, PerformerResource.Of(performer));
    }

    private static async Task<NoContent> DeleteAsync(Guid performerId, PerformerStore performers, HttpContext context)
    {
        await performers.DeleteAsync(context.ConfinedTo(), performerId);
        return TypedResults.NoContent();
    }
}
