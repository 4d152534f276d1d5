using System.CommandLine;
using MocapWeb.Cli.Capture;
using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Files;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Calibrate;

internal sealed class CalibrateCommand : Command
{
    private readonly Argument<string[]> videos =
        new("VIDEO") { Description = "The waved bar, once from each camera", Arity = ArgumentArity.ZeroOrMore };

    private readonly Option<string> bar =
        new("--bar") { Description = "The distance between the centres of the bar's two markers", HelpName = "METRES", Required = true };

    private readonly Option<string> output =
        new("--output", "-o") { Description = "The TOML to write, for capture --calibration", HelpName = "OUT", Required = true };

    public CalibrateCommand()
        : base("calibrate", "Measure cameras and their lenses from videos of a waved bar")
    {
        Add(videos);
        Add(bar);
        Add(output);
        SetAction(CalibrateAsync);
    }

    private static void Print(BarCalibration result, string path)
    {
        foreach (var (index, camera) in result.Cameras.Index())
        {
            Console.WriteLine(
                $"Camera {index + 1}      {camera.FocalLengthMillimetres:F1} mm (35 mm equivalent), starts at {camera.OffsetSeconds:F3} s; "
                + $"the bar in {camera.Frames} frames and {100 * camera.Coverage:F0}% of the picture, missed by {camera.MissPixels:F2} px");
        }

        Console.WriteLine($"Bar           measured within {1000 * result.LengthErrorMetres:F1} mm (median of {result.Positions} positions)");
        Console.WriteLine($"Wrote         {path}");
        result.Warnings.ToList().ForEach(warning => Console.Error.WriteLine($"Warning: {warning}"));
    }

    private async Task CalibrateAsync(ParseResult arguments, CancellationToken ct)
    {
        var (paths, path) = (arguments.GetValue(videos) ?? [], arguments.GetRequiredValue(output));
        var metres = Quantity.BarLength.Parse(arguments.GetValue(bar), bar.Name)
            ?? throw new BadInputException("--bar needs a number of metres, such as 0.6.");

        // The parser takes whatever it does not know for one more video.
        if (paths.FirstOrDefault(video => !Path.Exists(video)) is { } missing)
        {
            throw new BadInputException(missing.StartsWith('-')
                ? $"There is no option {missing}; see mocapweb calibrate --help."
                : $"The video '{missing}' does not exist.");
        }

        if ((path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? OutputFiles.Obstacle(path) : "its name must end in .toml") is { } cause)
        {
            throw new BadInputException($"'{path}' cannot be written: {cause}.");
        }

        var result = await ProgressBars.ShowDuringAsync(
            report => CalibrationPipeline.RunAsync(paths, metres, share => report?.Invoke(new(TakeStage.Track, share)), ct));
        using var file = new StagedFile(path);
        file.Write(stream => RigToml.Write(result.Rig, stream));
        file.Commit();
        Print(result, path);
    }
}
