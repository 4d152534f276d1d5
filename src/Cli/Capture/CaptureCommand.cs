using System.CommandLine;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Formats;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Capture;

internal sealed class CaptureCommand : Command
{
    private readonly Argument<string[]> videos = new("VIDEO") { Description = "A video of one person", Arity = ArgumentArity.OneOrMore };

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

    private readonly Option<string> tracker = new("--tracker")
    {
        Description = "How joints are found in the picture",
        HelpName = "neural",
        DefaultValueFactory = _ => "neural",
    };

    private readonly Option<string> annotations = new("--annotations")
    {
        Description = "A JSON array of annotations, such as a server lists for a take",
        HelpName = "FILE",
    };

    public CaptureCommand()
        : base("capture", "Turn a video into motion files, with no server")
    {
        Add(videos);
        Add(outputs);
        Add(height);
        Add(focalLength);
        Add(tracker);
        Add(annotations);
        SetAction(CaptureAsync);
    }

    private async Task CaptureAsync(ParseResult arguments, CancellationToken ct)
    {
        var video = OneVideo(arguments.GetRequiredValue(videos));
        var options = ReadOptions(arguments);
        var files = OutputFiles.Check(arguments.GetRequiredValue(outputs));

        var motion = await ProgressBars.ShowDuringAsync(report => new CapturePipeline(report).RunAsync(video, options, ct));
        files.Write(motion, ct);
        CaptureSummary.Print(motion, files.Paths);
    }

    private static string OneVideo(string[] paths)
    {
        // The parser takes whatever it does not know for one more video.
        if (paths.FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw new BadInputException(
                missing.StartsWith('-') ? $"There is no option {missing}; see mocapweb capture --help."
                : Directory.Exists(missing) ? $"'{missing}' is a folder, not a video file."
                : $"The video '{missing}' does not exist.");
        }

        return paths is [var only]
            ? only
            : throw new BadInputException("More than one video was given. Several views of one take are not supported; capture each by itself.");
    }

    private CaptureOptions ReadOptions(ParseResult arguments) => arguments.GetValue(tracker) is not "neural" and var other
        ? throw new BadInputException($"--tracker {other} is not available; the only tracker is neural.")
        : new CaptureOptions
        {
            HeightMetres = Quantity.Height.Parse(arguments.GetValue(height), height.Name),
            FocalLengthMillimetres = Quantity.FocalLength.Parse(arguments.GetValue(focalLength), focalLength.Name),
            Annotations = arguments.GetValue(annotations) is { } path ? ReadAnnotations(path) : [],
        };

    private static IReadOnlyList<Annotation> ReadAnnotations(string path) =>
        AnnotationJson.ReadList(File.Exists(path) ? File.ReadAllBytes(path) : throw new BadInputException($"There is no annotations file '{path}'."));
}
