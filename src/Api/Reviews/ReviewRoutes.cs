using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Domain;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Reviews;

internal static class ReviewRoutes
{
    public static void MapReviews(this RouteGroupBuilder takes)
    {
        var take = takes.MapGroup("/{id:guid}").WithTags("Review").ProducesProblem(Status404NotFound).ProducesProblem(Status409Conflict);
        take.MapGet("/review", ReviewAsync).WithSummary("Get the questions and the doubt");
        take.MapGet("/solver-summary", SummaryAsync).WithSummary("Get the solver's summary")
            .WithDescription("For each pass of the latest solve: why it stopped, and what each term cost.");
        take.MapGet("/keyframes", KeyframesAsync).WithSummary("Get the suggested keyframes")
            .WithDescription("For each half of the body, the most telling first.");
        take.MapGet("/look-alikes", LookAlikesAsync)
            .WithSummary("Find the frames that look like one")
            .WithDescription("The ranges that an annotation there with `lookAlikes` would touch. The hips and legs are the lower half.")
            .ProducesProblem(Status400BadRequest);
    }

    private static async Task<Ok<ReviewResource>> ReviewAsync(Guid id, TakeStore takes, MotionCache motions, AnnotationStore annotations, CancellationToken ct)
    {
        // The row is read again after the motion, so that the annotations are never the older of the two.
        var motion = await motions.LatestAsync(OnItsFrames(await takes.GetAsync(id, ct)));
        return TypedResults.Ok(ReviewResource.Of(motion, await annotations.ListAsync(await takes.GetAsync(id, ct), ct)));
    }

    private static async Task<Ok<SolveSummary>> SummaryAsync(Guid id, TakeStore takes, MotionCache motions, CancellationToken ct) =>
        TypedResults.Ok((await motions.LatestAsync(await takes.GetAsync(id, ct))).Motion.Summary
            ?? throw new ConflictException("This motion was stored without a summary. The next edit or retry makes one."));

    private static async Task<Ok<IReadOnlyList<Keyframe>>> KeyframesAsync(Guid id, TakeStore takes, MotionCache motions, CancellationToken ct) =>
        TypedResults.Ok((await motions.AtHandAsync(await takes.GetAsync(id, ct))).Keyframes.Value);

    private static async Task<Ok<int[][]>> LookAlikesAsync(
        Guid id, int frame, [Description("upper or lower")] string? half,
        [Description("The view that is being annotated; default: the first that the motion uses")] int? view,
        TakeStore takes, MotionCache motions, CancellationToken ct)
    {
        var take = OnItsFrames(await takes.GetAsync(id, ct));
        take.CheckFrame(frame);
        var loaded = await motions.AtHandAsync(take);
        var likeness = loaded.Likenesses.Where((_, place) => view is null || loaded.Motion.Views[place].Index == view).FirstOrDefault()
            ?? throw new BadInputException($"\"view\" is {view}, but this take's motion has no such view.");
        return TypedResults.Ok(ReviewResource.Ranges(likeness.Value.Covered(frame, BodyHalfParser.Parse(half))));
    }

    private static Take OnItsFrames(Take take) => take.Results.ShowsRetryFrames
        ? throw new ConflictException("A retry with other frames is waiting for marks. Finish or cancel it first.")
        : take;
}
