using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Api.Performers;
using MocapWeb.Api.Takes;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Archives;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Archives;

internal static class ArchiveRoutes
{
    private const string Zip = "application/zip";

    public static void MapArchives(this RouteGroupBuilder takes)
    {
        var archives = takes.MapGroup("").WithTags("Archives");
        archives.MapGet("/{id:guid}/archive.zip", ExportAsync)
            .WithSummary("Download a take's archive")
            .WithDescription("Its uploaded files, options, motion, annotations, comments and keyframe marks, for another server.")
            .Produces<Stream>(Status200OK, Zip)
            .ProducesProblem(Status404NotFound)
            .ProducesProblem(Status409Conflict);
        archives.MapPost("/import", ImportAsync)
            .WithSummary("Import an archive")
            .WithDescription($"The body is the archive itself, as `{Zip}`. It becomes a new take, which keeps the motion if the archive holds one.")
            .ProducesProblem(Status400BadRequest)
            .ProducesProblem(Status413PayloadTooLarge);
    }

    private static async Task<PushStreamHttpResult> ExportAsync(Guid id, TakeStore takes, TakeArchives archives, HttpContext context)
    {
        var take = await takes.GetAsync(id, context.RequestAborted);

        // ZipArchive writes the few bytes that close an entry synchronously.
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return TypedResults.Stream(output => archives.WriteAsync(take, output, context.RequestAborted), Zip, TakeNames.ToFileName(take.Name, ".mocapweb.zip"));
    }

    private static async Task<Accepted<TakeResource>> ImportAsync(TakeArchives archives, ApiOptions options, HttpContext context)
    {
        if (context.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            throw new BadHttpRequestException("Send the archive itself as the body, not in a form; with curl, -X POST -T FILE.", Status415UnsupportedMediaType);
        }

        var limit = options.UploadLimitMegabytes * 1_000_000L;
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limit;
        var take = await archives.ReadAsync(context.Request.Body, limit, Check, context.Credential()?.AccountId, context.RequestAborted);
        return TypedResults.Accepted($"/api/v1/takes/{take.Id}", TakeResource.Of(take, Role.Owner));
    }

    private static void Check(Take take)
    {
        take.Name = TakeNames.Check(take.Name);
        new RetryRequest(take.Options.HeightMetres, take.Options.FocalLengthMillimetres, take.Options.Footage, BuildResource.Of(take.Options.Performer))
            .ApplyTo(take.Options);
    }
}
