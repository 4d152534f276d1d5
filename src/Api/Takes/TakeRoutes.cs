using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Domain;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Takes;

internal static class TakeRoutes
{
    private const int LargestPage = 1000;

    public static void MapTakes(this RouteGroupBuilder parent)
    {
        var takes = parent.MapGroup("").WithTags("Takes");
        takes.MapPost("", CreateAsync)
            .WithSummary("Upload a video or keypoints")
            .WithDescription("The answer comes once the video is on disk. A video that cannot be used ends as a `failed` take.")
            .AddOpenApiOperationTransformer(UploadForm.DescribeAsync)
            .ProducesProblem(Status400BadRequest)
            .ProducesProblem(Status413PayloadTooLarge);
        takes.MapGet("", ListAsync).WithSummary("List takes").WithDescription("Newest first.").ProducesProblem(Status400BadRequest);

        var take = takes.MapGroup("/{id:guid}").ProducesProblem(Status404NotFound);
        take.MapGet("", GetAsync).WithSummary("Get a take");
        take.MapPatch("", RenameAsync).WithSummary("Rename a take").ProducesProblem(Status400BadRequest);
        take.MapPost("/cancel", CancelAsync).WithSummary("Cancel a take").ProducesProblem(Status409Conflict);
        take.MapPost("/retry", RetryAsync)
            .WithSummary("Run a take again")
            .WithDescription(
                "For a failed, cancelled or done take. Tracking is repeated only if `footage` changes or the tracker is outdated. "
                + "Without a body, the options stay as they are. If the run does not finish, the earlier motion and its options stay.")
            .ProducesProblem(Status400BadRequest)
            .ProducesProblem(Status409Conflict);
        take.MapPost("/earlier-results/{resultId:guid}/restore", RestoreAsync)
            .WithSummary("Go back to an earlier result")
            .WithDescription("One of the take's `earlierResults` returns with its options and edits, and the present one is kept in its place.")
            .ProducesProblem(Status409Conflict);
        take.MapDelete("", DeleteAsync).Allow(Rule.Owner).WithSummary("Delete a take").WithDescription("Stops its work and removes its files.");
    }

    private static async Task<Accepted<TakeResource>> CreateAsync(HttpRequest request, TakeStore takes, DataFolder data, ApiOptions options)
    {
        var id = Guid.CreateVersion7();
        var scratch = data.ScratchOf(id);
        try
        {
            var form = await new UploadReader(request, scratch, options.UploadLimitMegabytes).ReadAsync();
            var take = form.ToTake(id);
            await takes.AddAsync(take, request.HttpContext.Credential()?.AccountId);
            return TypedResults.Accepted($"/api/v1/takes/{id}", TakeResource.Of(take, Role.Owner));
        }
        finally
        {
            scratch.Delete();
        }
    }

    private static async Task<Ok<TakePage>> ListAsync(
        TakeStore takes, MemberStore members, HttpContext context,
        [Description("How many to skip.")] int offset = 0, [Description("From 1 to 1000.")] int limit = 100)
    {
        var (account, ct) = (context.ConfinedTo(), context.RequestAborted);
        var (items, total) = await takes.ListAsync(
            account,
            offset >= 0 ? offset : throw new BadInputException("offset must be 0 or more."),
            limit is >= 1 and <= LargestPage ? limit : throw new BadInputException($"limit must be from 1 to {LargestPage}."),
            ct);
        var roles = (await members.ListAsync([.. items.Select(take => take.Id)], ct))
            .Where(member => member.AccountId == account).ToDictionary(member => member.TakeId, member => member.Role);
        return TypedResults.Ok(
            new TakePage([.. items.Select(take => TakeResource.Of(take, account is null ? Role.Owner : roles.GetValueOrDefault(take.Id)))], total));
    }

    private static async Task<Results<Ok<TakeResource>, ProblemHttpResult>> GetAsync(Guid id, TakeStore takes, HttpContext context) =>
        Show(await takes.FindAsync(id, context.RequestAborted), context);

    private static async Task<Results<Ok<TakeResource>, ProblemHttpResult>> RenameAsync(Guid id, RenameRequest? body, TakeStore takes, HttpContext context) =>
        Show(await takes.ChangeAsync(id, take => take.Name = TakeNames.Check(body?.Name)), context);

    private static async Task<Results<Ok<TakeResource>, ProblemHttpResult>> CancelAsync(Guid id, TakeStore takes, HttpContext context) =>
        Show(await takes.ChangeAsync(id, take => take.Cancel()), context);

    private static async Task<Results<Ok<TakeResource>, ProblemHttpResult>> RetryAsync(
        Guid id, RetryRequest? body, TakeStore takes, HttpContext context,
        [Description("Starts from the options of the last retry, if that did not finish.")] bool attempted = false) =>
        Show(await takes.ChangeAsync(id, take =>
        {
            var options = (attempted ? take.Results.Attempted : null) ?? take.Options;
            take.Retry(body?.ApplyTo(options) ?? options);
        }), context);

    private static async Task<Ok<TakeResource>> RestoreAsync(Guid id, Guid resultId, EarlierResults results, HttpContext context) =>
        TypedResults.Ok(TakeResource.Of(await results.RestoreAsync(id, resultId), context.Role()));

    private static async Task<Results<NoContent, ProblemHttpResult>> DeleteAsync(Guid id, TakeStore takes) =>
        await takes.DeleteAsync(id) ? TypedResults.NoContent() : Problems.NoSuchTake;

    private static Results<Ok<TakeResource>, ProblemHttpResult> Show(Take? take, HttpContext context) =>
        take is null ? Problems.NoSuchTake : TypedResults.Ok(TakeResource.Of(take, context.Role()));
}
