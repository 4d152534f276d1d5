using System.CommandLine;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Formats;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Capture;

internal sealed class CaptureCommand : Command
{
    private readonly Argument<string[]> videos = new("VIDEO") { Description = "A video of a person; not needed with --keypoints, --size and --fps", Arity = ArgumentArity.ZeroOrMore };

    private readonly Option<string[]> outputs = new("--output", "-o")
    {
        Description = $"A file to write, by its extension one of {string.Join(' ', MotionFormat.All.Select(format => format.Extension))}; may be repeated",
        HelpName = "OUT",
        Required = true,
    };

    private readonly Option<string> height = new("--height") { Description = "The performer's height; otherwise estimated", HelpName = "METRES" };

    private readonly Option<string> focalLength = new("--focal-length")
    {
        Description = "The lens's 35 mm equivalent; otherwise from metadata, or estimated",
        HelpName = "MM",
    };

    private readonly Option<string> annotations = new("--annotations")
    {
        Description = "A JSON array of annotations, such as a server lists for a take",
        HelpName = "FILE",
    };

    private readonly Option<string[]> keypoints = new("--keypoints")
    {
        Description = "2D joints in place of tracking: OpenPose's BODY_25 as a folder or zip, or AlphaPose's JSON",
        HelpName = "PATH",
    };

    private readonly Option<string> performer = new("--performer") { Description = "Use the bone lengths that --save-performer wrote", HelpName = "FILE" };

    private readonly Option<string> savePerformer = new("--save-performer") { Description = "Write the performer's bone lengths as JSON", HelpName = "FILE" };

    private readonly FootageFlags footage = new();
    private readonly ExportFlags export = new();

    public CaptureCommand()
        : base("capture", "Turn a video into motion files, with no server")
    {
        Add(videos);
        Array.ForEach([outputs, height, focalLength, annotations, keypoints, .. footage.All, performer, savePerformer, .. export.All], Add);
        SetAction(CaptureAsync);
    }

    private async Task CaptureAsync(ParseResult arguments, CancellationToken ct)
    {
        var options = ReadOptions(arguments);
        var view = OneView(arguments.GetValue(videos) ?? [], arguments.GetValue(keypoints) ?? [], options.Footage);
        var files = OutputFiles.Check(
            arguments.GetRequiredValue(outputs),
            export.Read(arguments),
            arguments.GetValue(savePerformer),
            inputs: [view.VideoPath, view.KeypointsPath, arguments.GetValue(annotations)]);

        var motion = await ProgressBars.ShowDuringAsync(report => new CapturePipeline(report).RunAsync(view, options, ct));
        files.Write(motion, ct);
        CaptureSummary.Print(motion, files.Paths);
    }

    private static ViewFiles OneView(string[] videos, string[] keypoints, FootageOptions footage)
    {
        // The parser takes whatever it does not know for one more video.
        if (videos.FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw new BadInputException(
                missing.StartsWith('-') ? $"There is no option {missing}; see mocapweb capture --help."
                : Directory.Exists(missing) ? $"'{missing}' is a folder, not a video file."
                : $"The video '{missing}' does not exist.");
        }

        if (keypoints.FirstOrDefault(path => !Path.Exists(path)) is { } absent)
        {
            throw new BadInputException($"There is no keypoints file or folder '{absent}'.");
        }

        Limit.Views.Check(Math.Max(videos.Length, keypoints.Length), "The take");
        return (videos, keypoints) switch
        {
            ([], []) => throw new BadInputException("Give a video, or --keypoints with --size and --fps; see mocapweb capture --help."),
            ([_, _, ..], _) or (_, [_, _, ..]) =>
                throw new BadInputException("More than one video or --keypoints was given. Several views of one take are not supported; capture each by itself."),
            ([], _) when footage.Width is null || footage.FramesPerSecond is null =>
                throw new BadInputException("Without a video, --keypoints needs --size WxH and --fps N, such as --size 1920x1080 --fps 30."),
            (_, []) when footage.Width is not null => throw new BadInputException("--size goes with --keypoints; a video states its own size."),
            _ => new(videos.SingleOrDefault(), keypoints.SingleOrDefault()),
        };
    }

    private static byte[] ReadFile(string path, string kind) =>
        File.Exists(path) ? File.ReadAllBytes(path) : throw new BadInputException($"There is no {kind} file '{path}'.");

    private CaptureOptions ReadOptions(ParseResult arguments) => new()
    {
        HeightMetres = Quantity.Height.Parse(arguments.GetValue(height), height.Name),
        FocalLengthMillimetres = Quantity.FocalLength.Parse(arguments.GetValue(focalLength), focalLength.Name),
        Annotations = arguments.GetValue(annotations) is { } path ? AnnotationJson.ReadList(ReadFile(path, "annotations")) : [],
        Performer = arguments.GetValue(performer) is { } build ? PerformerJson.Read(ReadFile(build, "performer")) : null,
        Footage = footage.Read(arguments),
    };
}
