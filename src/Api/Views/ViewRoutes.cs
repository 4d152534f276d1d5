using System.ComponentModel;
using Microsoft.Net.Http.Headers;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Views;

internal static class ViewRoutes
{
    public static void MapViews(this RouteGroupBuilder takes)
    {
        var views = takes.MapGroup("/{id:guid}/views/{view:int}").WithTags("Views").ProducesProblem(Status404NotFound).ProducesProblem(Status409Conflict);
        views.MapFile("/video.mp4", "video/mp4", (folder, view) => folder.ProxyPath(view))
            .WithSummary("Get the preview video")
            .WithDescription("H.264, upright, with exactly the frames and timestamps of the motion. Takes range requests.");
        views.MapFile("/thumbnail.jpg", "image/jpeg", (folder, view) => folder.ThumbnailPath(view))
            .WithSummary("Get the thumbnail");
        views.MapFile("/silhouettes.json", "application/json", (folder, view) => folder.KeptPath(view, "silhouettes.json"),
                missing: "The silhouette tracker has not followed such a view of this take.")
            .WithSummary("Get the silhouettes")
            .WithDescription("For each frame of the view's video, polygons as x, y, x, y… on a grid of width by height that covers the picture.");
    }

    private static RouteHandlerBuilder MapFile(
        this RouteGroupBuilder views, string route, string mediaType, Func<TakeFolder, int, string> pathOf, string missing = "This take has no such view.") =>
        views.MapGet(route, async (Guid id, [Description("Counted from 0.")] int view, TakeStore takes, DataFolder data, CancellationToken ct) =>
            await takes.FindAsync(id, ct) switch
            {
                null => Problems.NoSuchTake,
                { HasVideo: false } when !File.Exists(data.FolderOf(id).SourcePath(view)) =>
                    Problems.Of(Status404NotFound, "This take has no video of such a view."),
                { HasVideo: false } => Problems.Of(Status409Conflict, "This take has no preview yet."),
                var take => Send(new FileInfo(pathOf(data.FolderOf(take), view)), mediaType, missing),
            })
            .Produces<Stream>(Status200OK, mediaType);

    private static IResult Send(FileInfo file, string mediaType, string missing) => file.Exists
        ? TypedResults.PhysicalFile(
            file.FullName, mediaType, entityTag: new EntityTagHeaderValue($"\"{file.LastWriteTimeUtc.Ticks:x}\""), enableRangeProcessing: true)
        : Problems.Of(Status404NotFound, missing);
}
