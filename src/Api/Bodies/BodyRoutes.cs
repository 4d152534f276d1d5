using MocapWeb.Api.Exports;
using MocapWeb.Api.Takes;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Shapes;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Bodies;

internal static class BodyRoutes
{
    public static void MapBodies(this RouteGroupBuilder takes)
    {
        var bodies = takes.MapGroup("/{id:guid}").WithTags("Bodies").ProducesProblem(Status404NotFound).ProducesProblem(Status409Conflict);
        bodies.MapGet("/body", async (Guid id, TakeStore takes, MotionCache motions, DataFolder data, CancellationToken ct) =>
            {
                var take = await takes.GetAsync(id, ct);
                return TypedResults.Ok(BodyResource.Of(FigureOf(take, data), (await motions.LatestAsync(take)).Motion, take.AwaitsFigure));
            })
            .WithSummary("Get the body's measures")
            .WithDescription("The body is fitted after the motion is done; the take's `bodyVersion` says when. 409 before there is a motion.");

        bodies.MapGet("/body.glb", async (Guid id, TakeStore takes, MotionCache motions, DataFolder data, CancellationToken ct) =>
            {
                var take = await takes.GetAsync(id, ct);
                var motion = (await motions.LatestAsync(take)).Motion;
                return new Download(
                    TakeNames.ToFileName(take.Name, "-body.glb"), "model/gltf-binary",
                        output => GlbWriter.WriteResting(FigureOf(take, data), motion, output));
            })
            .WithSummary("Download the body")
            .WithDescription("Binary glTF: the skinned mesh in the rest pose, with no animation.")
            .Produces<Stream>(Status200OK, "model/gltf-binary");
    }

    /// <summary>The default build until there is a body that goes with the take's motion.</summary>
    public static Figure FigureOf(Take take, DataFolder data) => StoredFigure.Read(data.MotionFolderOf(take), take.FigureKey) switch
    {
        { IsFitted: true } fitted => fitted,
        _ when take.AwaitsFigure || !take.HasVideo => Figure.Default,
        var failed => failed ?? Figure.DefaultBecause("The server could not finish the fit of the performer's shape"),
    };
}
