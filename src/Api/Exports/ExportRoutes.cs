using System.Globalization;
using System.Text;
using MocapWeb.Api.Takes;
using MocapWeb.Domain.Formats;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Exports;

internal static class ExportRoutes
{
    public static void MapExports(this RouteGroupBuilder takes)
    {
        var exports = takes.MapGroup("/{id:guid}").WithTags("Exports").ProducesProblem(Status404NotFound).ProducesProblem(Status409Conflict);
        foreach (var format in MotionFormat.All)
        {
            exports.MapLatest($"/motion{format.Extension}", (take, motion) => Export(take, motion, format))
                .WithSummary($"Download {format.Extension[1..].ToUpperInvariant()}")
                .WithDescription($"{format.Description} The latest solved result, whose revision is in `X-Mocap-Revision`; 409 before there is one.")
                .Produces<Stream>(Status200OK, format.MediaType);
        }

        exports.MapLatest("/poses", (_, motion) => TypedResults.Bytes(PackedPoses.Of(motion.Motion)))
            .WithSummary("Get the poses, packed")
            .WithDescription("The skeleton, then each frame's pose and camera, as little-endian float32.")
            .Produces<Stream>(Status200OK, "application/octet-stream");
    }

    private static RouteHandlerBuilder MapLatest(this RouteGroupBuilder exports, string route, Func<Take, LoadedMotion, IResult> answer) =>
        exports.MapGet(route, async (Guid id, TakeStore takes, MotionCache motions, HttpResponse response, CancellationToken ct) =>
        {
            var take = await takes.GetAsync(id, ct);
            var motion = await motions.LatestAsync(take);
            response.Headers["X-Mocap-Revision"] = motion.Revision.ToString(CultureInfo.InvariantCulture);
            response.Headers.CacheControl = "no-cache";
            return answer(take, motion);
        });

    private static Download Export(Take take, LoadedMotion motion, MotionFormat format) => new(
        TakeNames.ToFileName(take.Name, motion.Revision == 0 ? format.Extension : $"-r{motion.Revision}{format.Extension}"),
        format.MediaType,
        format.Extension == ".json" ? output => WriteWithRevision(motion, format, output) : output => format.Write(motion.Motion, output));

    /// <summary>Only a server has revisions, so the field is put in here, straight after the opening brace.</summary>
    private static void WriteWithRevision(LoadedMotion motion, MotionFormat format, Stream output)
    {
        using var json = new MemoryStream();
        format.Write(motion.Motion, json);
        output.Write(Encoding.UTF8.GetBytes($"{{\"revision\":{motion.Revision},"));
        json.Position = 1;
        json.CopyTo(output);
    }
}
