using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using MocapWeb.Api.Access;
using MocapWeb.Api.Takes;
using MocapWeb.Api.Uploads;
using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Storage;
using MocapWeb.Storage.Calibrations;
using MocapWeb.Storage.Files;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Calibrations;

internal static class CalibrationRoutes
{
    public static void MapCalibrations(this RouteGroupBuilder api)
    {
        var calibrations = api.MapGroup("/calibrations").WithTags("Calibrations").LimitUploads();
        calibrations.MapPost("", CreateAsync)
            .WithSummary("Calibrate cameras with a waved bar")
            .WithDescription("The answer comes once the videos are on disk. Videos that cannot be used end as a `failed` calibration.")
            .AddOpenApiOperationTransformer(DescribeAsync)
            .ProducesProblem(Status400BadRequest)
            .ProducesProblem(Status409Conflict)
            .ProducesProblem(Status413PayloadTooLarge);
        calibrations.MapGet("", List).WithSummary("List calibrations").WithDescription("The caller's own, newest first. An administrator sees all.");

        var calibration = calibrations.MapGroup("/{calibrationId:guid}").ProducesProblem(Status404NotFound);
        calibration.MapGet("", Get).WithSummary("Get a calibration");
        calibration.MapGet("/cameras.toml", Download)
            .WithSummary("Download the cameras")
            .WithDescription("In the TOML of Pose2Sim and Anipose, which an upload's part `calibration` takes.")
            .Produces<string>(Status200OK, "application/toml")
            .ProducesProblem(Status409Conflict);
        calibration.MapDelete("", Delete).WithSummary("Delete a calibration")
            .WithDescription("Stops its work. Takes that were solved with it keep their cameras.");
    }

    private static async Task<Accepted<CalibrationResource>> CreateAsync(
        HttpRequest request, CalibrationStore calibrations, DataFolder data, ApiOptions options)
    {
        var (id, videos, bar) = (Guid.CreateVersion7(), new List<string>(), (double?)null);
        var scratch = data.ScratchOf(id);
        try
        {
            await foreach (var part in new Multipart(request, options.UploadLimitMegabytes).ReadAsync())
            {
                if (part.Name == "video")
                {
                    BarCalibrator.CheckCount(Math.Max(2, videos.Count + 1));
                    videos.Add(TakeNames.FromFileName(await part.SaveAsync(scratch.SourcePath(videos.Count))));
                }
                else
                {
                    bar = part.Name == "bar"
                        ? Quantity.BarLength.Parse(await part.ReadTextAsync(), part.Name)
                        : throw new BadInputException($"The upload has a part named '{part.Name}'; its parts may be video and bar.");
                }
            }

            BarCalibrator.CheckCount(videos.Count);
            var run = new CalibrationRun(
                id, request.HttpContext.Credential()?.AccountId, DateTime.UtcNow,
                bar ?? throw new BadInputException("The upload needs a part named bar: the metres between the markers' centres."), videos);
            calibrations.Add(run);
            return TypedResults.Accepted($"/api/v1/calibrations/{id}", CalibrationResource.Of(run));
        }
        finally
        {
            scratch.Delete();
        }
    }

    private static Ok<CalibrationResource[]> List(CalibrationStore calibrations, HttpContext context) =>
        TypedResults.Ok(calibrations.List(context.ConfinedTo()).Select(CalibrationResource.Of).ToArray());

    private static Ok<CalibrationResource> Get(Guid calibrationId, CalibrationStore calibrations, HttpContext context) =>
        TypedResults.Ok(CalibrationResource.Of(calibrations.Get(context.ConfinedTo(), calibrationId)));

    private static FileContentHttpResult Download(Guid calibrationId, CalibrationStore calibrations, HttpContext context)
    {
        var run = calibrations.Get(context.ConfinedTo(), calibrationId);
        using var text = new MemoryStream();
        RigToml.Write(run.Result?.Rig ?? throw new ConflictException(run.Error is null
            ? "This calibration has no cameras yet. Wait until its status is done."
            : $"This calibration failed, so it has no cameras. {run.Error}"), text);
        return TypedResults.File(text.ToArray(), "application/toml", "cameras.toml");
    }

    private static NoContent Delete(Guid calibrationId, CalibrationStore calibrations, HttpContext context)
    {
        calibrations.Delete(context.ConfinedTo(), calibrationId);
        return TypedResults.NoContent();
    }

    private static Task DescribeAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        var form = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "video", "bar" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["video"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Array,
                    Items = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" },
                    Description = "One from each camera, from two to eight.",
                },
                ["bar"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Number,
                    Description = "The metres between the markers' centres.",
                    Examples = [0.6],
                },
            },
        };
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType> { ["multipart/form-data"] = new() { Schema = form } },
        };
        return Task.CompletedTask;
    }
}
