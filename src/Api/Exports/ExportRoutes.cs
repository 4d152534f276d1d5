using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;
using MocapWeb.Api.Bodies;
using MocapWeb.Api.Takes;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Storage.Files;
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
            exports.MapExport(format)
                .WithSummary($"Download {format.Extension[1..].ToUpperInvariant()}")
                .WithDescription($"{format.Description} The latest solved result, whose revision is in `X-Mocap-Revision`; 409 before there is one.")
                .Produces<Stream>(Status200OK, format.MediaType);
        }

        exports.MapGet("/angles.json", async (Guid id, [AsParameters] ExportQuery query, string[]? label, TakeStore takes, MotionCache motions,
                IOptions<JsonOptions> json, HttpResponse response, CancellationToken ct) =>
            {
                var take = await takes.GetAsync(id, ct);
                var latest = await LatestAsync(take, motions, response);
                return (IResult)new Download(fileName: null, "application/json; charset=utf-8", output => JsonSerializer.Serialize(
                    output, AnglesJson.Of(latest.Motion, query.ToOptions(take.Name, latest.Revision), label ?? []), json.Value.SerializerOptions));
            })
            .WaitsItsTurn()
            .Produces<AnglesJson>()
            .WithSummary("Get the clinical joint angles")
            .WithDescription("In degrees, one a frame, as in the CSV. `label`, which may be repeated, keeps only those angles.")
            .ProducesProblem(Status400BadRequest);

        exports.MapGet("/calibration.toml", async (Guid id, TakeStore takes, MotionCache motions, HttpResponse response, CancellationToken ct) =>
            {
                var take = await takes.GetAsync(id, ct);
                var rig = Rig.Of((await LatestAsync(take, motions, response)).Motion);
                return (IResult)new Download(TakeNames.ToFileName(take.Name, ".toml"), "application/toml", output => RigToml.Write(rig, output));
            })
            .WithSummary("Download the cameras")
            .WithDescription("As Pose2Sim and Anipose TOML, in metres with Z up, for the `calibration` of a later take.")
            .Produces<Stream>(Status200OK, "application/toml");

        exports.MapGet("/packed", async (Guid id, TakeStore takes, MotionCache motions, HttpResponse response, CancellationToken ct) =>
            {
                var latest = await LatestAsync(await takes.GetAsync(id, ct), motions, response);
                return (IResult)new Download("motion.bin", "application/octet-stream", output => PackedMotion.Write(latest.Motion, latest.Revision, output));
            })
            .WithSummary("Get the whole motion, packed")
            .WithDescription("What the studio opens: the JSON of the first frame, then every frame's time, keypoints and poses as numbers.")
            .Produces<Stream>(Status200OK, "application/octet-stream");

        exports.MapGet("/poses", async (Guid id, TakeStore takes, MotionCache motions, HttpResponse response, CancellationToken ct) =>
            {
                var latest = await LatestAsync(await takes.GetAsync(id, ct), motions, response);
                return (IResult)new Download(fileName: null, "application/octet-stream", output => PackedPoses.Write(latest.Motion, output));
            })
            .WithSummary("Get the poses, packed")
            .WithDescription("The skeleton, then each frame's pose and cameras, as little-endian float32.")
            .Produces<Stream>(Status200OK, "application/octet-stream");
    }

    private static RouteHandlerBuilder MapExport(this RouteGroupBuilder exports, MotionFormat format) =>
        exports.MapGet($"/motion{format.Extension}", async (Guid id, [AsParameters] ExportQuery query, TakeStore takes, MotionCache motions,
            DataFolder data, HttpResponse response, CancellationToken ct) =>
        {
            var take = await takes.GetAsync(id, ct);
            var latest = await LatestAsync(take, motions, response);
            var figure = format.HoldsBody ? BodyRoutes.FigureOf(take, data) : Figure.Default;
            return (IResult)Export(latest.Motion, query.ToOptions(take.Name, latest.Revision) with { Figure = figure }, format);
        })
        .WaitsItsTurn()
        .ProducesProblem(Status400BadRequest);

    private static async Task<LoadedMotion> LatestAsync(Take take, MotionCache motions, HttpResponse response)
    {
        var latest = await motions.LatestAsync(take);
        response.Headers["X-Mocap-Revision"] = latest.Revision.ToString(CultureInfo.InvariantCulture);
        return latest;
    }

    private static Download Export(Motion motion, ExportOptions options, MotionFormat format) => new(
        TakeNames.ToFileName(options.Name, options.Revision == 0 ? format.Extension : $"-r{options.Revision}{format.Extension}"),
        format.MediaType,
        output => format.Write(motion, output, options));
}
