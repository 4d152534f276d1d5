using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Takes;

/// <summary>What an upload's parts have said so far.</summary>
internal sealed record UploadForm(string? VideoFileName = null, string? Name = null)
{
    private CaptureOptions Options { get; init; } = new();

    /// <summary>How a text part changes the form; a blank one, as browsers send for an empty box, states nothing.</summary>
    public Func<string, UploadForm> Field(string part) => part switch
    {
        "name" => text => this with { Name = string.IsNullOrWhiteSpace(text) ? null : TakeNames.Check(text) },
        "height" => text => this with { Options = Options with { HeightMetres = Quantity.Height.Parse(text, part) } },
        "focalLength" => text => this with { Options = Options with { FocalLengthMillimetres = Quantity.FocalLength.Parse(text, part) } },
        _ => throw new BadInputException($"The upload has a part named '{part}'; its parts may be video, name, height and focalLength."),
    };

    public Take ToTake(Guid id) => VideoFileName is null
        ? throw new BadInputException("The upload has no part named video.")
        : new Take(id, Name ?? TakeNames.FromFileName(VideoFileName), Options);

    public static Task DescribeAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        var form = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "video" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["video"] = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary", Description = "A video of one person." },
                ["name"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "Otherwise the file's name." },
                ["height"] = new OpenApiSchema { Type = JsonSchemaType.Number, Description = "The performer's height in metres.", Examples = [1.75] },
                ["focalLength"] = new OpenApiSchema { Type = JsonSchemaType.Number, Description = "In millimetres, 35 mm equivalent.", Examples = [26] },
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
