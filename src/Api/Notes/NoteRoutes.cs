using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Api.Annotations;
using MocapWeb.Api.Live;
using MocapWeb.Api.Reviews;
using MocapWeb.Domain;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Notes;

internal static class NoteRoutes
{
    public static void MapNotes(this RouteGroupBuilder takes)
    {
        var take = takes.MapGroup("/{id:guid}").WithTags("Working together").ProducesProblem(Status404NotFound);
        take.MapGet("/board", GetBoardAsync).WithSummary("Get annotations, comments and marks").WithDescription("For loading a take, and for catching up.");
        take.MapPost("/comments", CommentAsync).WithSummary("Pin a comment to a frame").ProducesProblem(Status400BadRequest).ProducesProblem(Status409Conflict);
        take.MapDelete("/comments/{commentId:guid}", UncommentAsync).WithSummary("Remove a comment");
        take.MapPut("/keyframes/{half}/{frame:int}", MarkAsync)
            .WithSummary("Claim a keyframe, or mark it reviewed")
            .WithDescription("`half` is `upper` or `lower`. Claiming one that another person has claimed is 409, unless forced.")
            .ProducesProblem(Status400BadRequest)
            .ProducesProblem(Status409Conflict);
    }

    private static async Task<Ok<Board>> GetBoardAsync(Guid id, TakeStore takes, AnnotationStore annotations, NoteStore notes, CancellationToken ct)
    {
        var take = await takes.GetAsync(id, ct);
        var (allEdits, allNotes) = (await annotations.ListAllAsync(take, ct), await notes.ListAllAsync(id, ct));
        var (list, (comments, marks)) = (allEdits.Within(take.Range), NoteStore.Within(take, allNotes));
        return TypedResults.Ok(new Board(
            list.Revision, AnnotationResource.Of(list), [.. comments.Select(CommentResource.Of)], [.. marks.Select(MarkResource.Of)],
            take.Range.First, allEdits.Items.Count - list.Items.Count + allNotes.Comments.Count - comments.Count));
    }

    private static async Task<Results<Created<CommentResource>, Ok<CommentResource>>> CommentAsync(
        Guid id, CommentRequest? body, NoteStore notes, ChangeBroadcaster broadcaster, HttpContext context)
    {
        var (comment, isNew) = await notes.AddCommentAsync((body ?? new(null, null)).ToComment(id, context.Person()), body?.FrameOrigin);
        var resource = CommentResource.Of(comment);
        if (!isNew)
        {
            return TypedResults.Ok(resource);
        }

        broadcaster.Tell(id, "commented", resource);
        return TypedResults.Created($"/api/v1/takes/{id}/comments/{comment.Id}", resource);
    }

    private static async Task<NoContent> UncommentAsync(Guid id, Guid commentId, NoteStore notes, ChangeBroadcaster broadcaster)
    {
        if (await notes.RemoveCommentAsync(id, commentId))
        {
            broadcaster.Tell(id, "uncommented", commentId);
        }

        return TypedResults.NoContent();
    }

    private static async Task<Ok<MarkResource>> MarkAsync(
        Guid id, string half, int frame, MarkRequest? body, NoteStore notes, ChangeBroadcaster broadcaster, HttpContext context)
    {
        var state = body?.State ?? throw new BadInputException("\"state\" must be open, claimed or reviewed.");
        var mark = MarkResource.Of(await notes.MarkAsync(
            new() { TakeId = id, Half = BodyHalfParser.Parse(half), Frame = frame, State = state, By = context.Person() }, body.Force));
        broadcaster.Tell(id, "marked", mark);
        return TypedResults.Ok(mark);
    }
}
