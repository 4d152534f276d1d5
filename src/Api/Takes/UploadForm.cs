using System.Text;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Formats;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Takes;

/// <summary>What an upload's parts have said so far.</summary>
/// <param name="Videos">The names of the users' files, one a view.</param>
/// <param name="Keypoints">Likewise.</param>
internal sealed record UploadForm(string[] Videos, string[] Keypoints, string? Name = null)
{
    public Rig? Calibration { get; init; }

    public string[] Backgrounds { get; init; } = [];

    public string[] Masks { get; init; } = [];

    private string? Offsets { get; init; }

    private CaptureOptions Options { get; init; } = new();

    private FootageOptions Footage { get; init; } = new();

    /// <summary>How a text part changes the form; a blank one, as browsers send for an empty box, states nothing.</summary>
    public Func<string, UploadForm> Field(string part) => part switch
    {
        "name" => text => this with { Name = string.IsNullOrWhiteSpace(text) ? null : TakeNames.Check(text) },
        "height" => text => this with { Options = Options with { HeightMetres = Quantity.Height.Parse(text, part) } },
        "focalLength" => text => this with { Options = Options with { FocalLengthMillimetres = Quantity.FocalLength.Parse(text, part) } },
        "performer" => text => this with
        {
            Options = Options with { Performer = string.IsNullOrWhiteSpace(text) ? null : PerformerJson.Read(Encoding.UTF8.GetBytes(text)) },
        },
        "offsets" => text => this with { Offsets = text },
        "size" => text => PictureSize.Parse(text, part) is { } size ? this with { Footage = Footage with { Width = size.Width, Height = size.Height } } : this,
        "fps" => text => this with { Footage = Footage with { FramesPerSecond = Quantity.FrameRate.Parse(text, part) } },
        "start" => text => this with { Footage = Footage with { StartSeconds = Quantity.Time.Parse(text, part) } },
        "end" => text => this with { Footage = Footage with { EndSeconds = Quantity.Time.Parse(text, part) } },
        "person" => text => this with { Footage = Footage with { Person = PersonPick.Parse(text, part) } },
        "tracker" => text => this with { Footage = Footage with { Tracker = Choice.Parse<Tracker>(text, part) } },
        "preset" => text => this with { Footage = Footage with { Preset = Choice.Parse<Preset>(text, part) } },
        "box" => text => this with { Footage = Footage with { Box = FigureBox.Parse(text, part) } },
        _ => throw new BadInputException($"The upload has a part named '{part}'; its parts may be {string.Join(", ", DescribeParts().Keys)}."),
    };

    public Take ToTake(Guid id)
    {
        var files = (Videos, Keypoints) switch
        {
            ([], []) => throw new BadInputException("The upload has no part named video or keypoints."),
            ([_, ..], [_, ..]) when Videos.Length != Keypoints.Length =>
                throw new BadInputException($"Send one keypoints part for each video, in the same order: there are {Keypoints.Length} for {Videos.Length}."),
            ([], _) when Footage.Width is null || Footage.FramesPerSecond is null =>
                throw new BadInputException("Without a video, keypoints need the parts size and fps, such as 1920x1080 and 30."),
            (_, []) when Footage.Width is not null => throw new BadInputException("The part named size goes with keypoints; a video states its own size."),
            ([], _) => Keypoints,
            _ => Videos,
        };
        SideFileRule.Check("a background part", Backgrounds.Length, Videos.Length, Footage.Tracker);
        SideFileRule.Check("a mask part", Masks.Length, Videos.Length, Footage.Tracker);
        var views = ViewOptions.WithOffsets([.. files.Select(file => new ViewOptions(TakeNames.FromFileName(file)))], Offsets, "offsets");
        var options = Options with { Footage = Footage.Checked(), Views = views, Calibration = Calibration };
        options.CheckAgainst(views.Length);
        return new(id, Name ?? views[0].Name!, options);
    }

    public static Task DescribeAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        var form = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = DescribeParts() };
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType> { ["multipart/form-data"] = new() { Schema = form } },
        };
        return Task.CompletedTask;
    }

    private static Dictionary<string, IOpenApiSchema> DescribeParts() => new()
    {
        ["video"] = FilePart("A video of a person. Up to eight such parts are views of one take."),
        ["calibration"] = FilePart("The cameras as Pose2Sim or Anipose TOML."),
        ["offsets"] = TextPart("Seconds by which each view started after the first, such as 0,-1.25,auto."),
        ["keypoints"] = FilePart("A zip of OpenPose's files, or AlphaPose's JSON. Without a video it needs size and fps."),
        ["name"] = TextPart("Otherwise the file's name."),
        ["height"] = NumberPart("The performer's height in metres.", example: 1.75),
        ["focalLength"] = NumberPart("In millimetres, 35 mm equivalent.", example: 26),
        ["performer"] = TextPart("A saved performer as JSON, or any object with its lengthsMetres."),
        ["size"] = TextPart("The picture in which the keypoints were found, such as 1920x1080."),
        ["fps"] = NumberPart("The rate at which the frames were recorded: for slow motion, or keypoints alone."),
        ["start"] = NumberPart("The first second of the file to use."),
        ["end"] = NumberPart("The last second of the file to use."),
        ["person"] = TextPart("X,Y or X,Y,SECONDS: a pixel on the person to follow."),
        ["tracker"] = TextPart($"{Choice.Listed<Tracker>()}; the first is the default."),
        ["preset"] = TextPart($"For neural: {Choice.Listed<Preset>()}; the first is the default."),
        ["background"] = FilePart("For silhouette: a picture of the scene with nobody in it, one a view."),
        ["mask"] = FilePart("For silhouette: a video that is white on the performer, one a view."),
        ["box"] = TextPart("X,Y,W,H or X,Y,W,H,SECONDS: for keyframes, a box around the figure."),
    };

    private static OpenApiSchema FilePart(string meaning) => new() { Type = JsonSchemaType.String, Format = "binary", Description = meaning };

    private static OpenApiSchema TextPart(string meaning) => new() { Type = JsonSchemaType.String, Description = meaning };

    private static OpenApiSchema NumberPart(string meaning, double? example = null) =>
        new() { Type = JsonSchemaType.Number, Description = meaning, Examples = example is { } value ? [value] : null };
}
