using System.CommandLine;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Cli.Capture;

/// <summary>The options that shape the files written, and leave the solving as it is.</summary>
internal sealed class ExportFlags
{
    private readonly Option<string> fps = new("--export-fps") { Description = "Resample the outputs at this rate", HelpName = "N" };

    private readonly Option<string> units = new("--units") { Description = "For BVH, TRC and CSV; otherwise cm, mm and m", HelpName = "m|cm|mm" };

    private readonly Option<string> start = new("--export-start") { Description = "Write the motion from this time in the take", HelpName = "SECONDS" };

    private readonly Option<string> end = new("--export-end") { Description = "Write the motion up to this time in the take", HelpName = "SECONDS" };

    private readonly Option<bool> inPlace = new("--in-place") { Description = "Hold the hips over the origin" };

    public Option[] All => [fps, units, start, end, inPlace];

    public ExportOptions Read(ParseResult arguments) => new ExportOptions
    {
        FramesPerSecond = Quantity.FrameRate.Parse(arguments.GetValue(fps), fps.Name),
        Unit = LengthUnit.Parse(arguments.GetValue(units), units.Name),
        StartSeconds = Quantity.Time.Parse(arguments.GetValue(start), start.Name),
        EndSeconds = Quantity.Time.Parse(arguments.GetValue(end), end.Name),
        InPlace = arguments.GetValue(inPlace),
    }.Checked();
}
