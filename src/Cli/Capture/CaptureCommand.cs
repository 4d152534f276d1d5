using System.CommandLine;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Shapes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Capture;

internal sealed class CaptureCommand : Command
{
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

    private readonly Option<string> calibration = new("--calibration")
    {
        Description = "The cameras as Pose2Sim or Anipose TOML, in the videos' order; otherwise found from the performer",
        HelpName = "FILE",
    };

    private readonly Option<string> saveCalibration = new("--save-calibration") { Description = "Write the cameras as such a file", HelpName = "FILE" };

    private readonly Option<string> performer = new("--performer") { Description = "Use the bone lengths that --save-performer wrote", HelpName = "FILE" };

    private readonly Option<string> savePerformer = new("--save-performer") { Description = "Write the performer's bone lengths as JSON", HelpName = "FILE" };

    private readonly Option<bool> solverSummary = new("--solver-summary") { Description = "Print why each pass of the solver stopped, and each term's cost" };

    private readonly ViewFlags viewFlags = new();
    private readonly FootageFlags footage = new();
    private readonly SilhouetteFlags silhouette = new();
    private readonly ExportFlags export = new();

    public CaptureCommand()
        : base("capture", "Turn video into motion files, with no server")
    {
        Add(viewFlags.Videos);
        Array.ForEach(
            [outputs, height, focalLength, annotations, .. viewFlags.All, calibration, saveCalibration, .. footage.All, .. silhouette.All,
                performer, savePerformer, .. export.All, solverSummary],
            Add);
        SetAction(CaptureAsync);
    }

    private async Task CaptureAsync(ParseResult arguments, CancellationToken ct)
    {
        var options = ReadOptions(arguments);
        var views = silhouette.AddTo(viewFlags.ReadFiles(arguments, options.Footage), arguments, options.Footage);
        options = options with { Views = viewFlags.ReadOptions(arguments, views) };
        var files = OutputFiles.Check(
            arguments.GetRequiredValue(outputs),
            export.Read(arguments),
            extras:
            [
                (arguments.GetValue(savePerformer), PerformerJson.Write),
                (arguments.GetValue(saveCalibration), (motion, stream) => RigToml.Write(Rig.Of(motion), stream)),
            ],
            inputs: [.. views.SelectMany(view => view.SideFiles.Values.Concat([view.VideoPath, view.KeypointsPath])),
                arguments.GetValue(annotations), arguments.GetValue(calibration)]);

        var motion = await ProgressBars.ShowDuringAsync(report => new CapturePipeline(report).RunAsync(views, options, ct));
        var figure = files.WantBody ? await FigurePipeline.FitAsync(motion, view => (views[view], options.Footage.ForView(view)), ct) : Figure.Default;
        files.Write(motion, figure, ct);
        CaptureSummary.Print(motion, figure, options, files.Paths);
        if (arguments.GetValue(solverSummary))
        {
            Console.WriteLine(motion.Summary);
        }
    }

    private static byte[] ReadFile(string path, string kind) =>
        File.Exists(path) ? File.ReadAllBytes(path) : throw new BadInputException($"There is no {kind} file '{path}'.");

    private CaptureOptions ReadOptions(ParseResult arguments) => new()
    {
        HeightMetres = Quantity.Height.Parse(arguments.GetValue(height), height.Name),
        FocalLengthMillimetres = Quantity.FocalLength.Parse(arguments.GetValue(focalLength), focalLength.Name),
        Annotations = arguments.GetValue(annotations) is { } path ? AnnotationJson.ReadList(ReadFile(path, "annotations")) : [],
        Performer = arguments.GetValue(performer) is { } build ? PerformerJson.Read(ReadFile(build, "performer")) : null,
        Calibration = arguments.GetValue(calibration) is { } rig ? RigToml.Read(ReadFile(rig, "calibration")) : null,
        Footage = footage.Read(arguments),
    };
}
