using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Api.Exports;

/// <summary>Bound as text, so that a bad value gets the same sentence as on the command line.</summary>
internal sealed class ExportQuery
{
    [FromQuery(Name = "fps"), Description("Resample at this many frames a second.")]
    public string? Fps { get; set; }

    [FromQuery(Name = "units"), Description("`m`, `cm` or `mm`, for BVH, TRC and CSV.")]
    public string? Units { get; set; }

    [FromQuery(Name = "start"), Description("The take's time to start at, in seconds.")]
    public string? Start { get; set; }

    [FromQuery(Name = "end"), Description("The take's time to end at, in seconds.")]
    public string? End { get; set; }

    [FromQuery(Name = "inPlace"), Description("`true` holds the hips over the origin.")]
    public string? InPlace { get; set; }

    public ExportOptions ToOptions(string name, int revision) => new ExportOptions
    {
        Name = name,
        Revision = revision,
        FramesPerSecond = Quantity.FrameRate.Parse(Fps, "fps"),
        Unit = LengthUnit.Parse(Units, "units"),
        StartSeconds = Quantity.Time.Parse(Start, "start"),
        EndSeconds = Quantity.Time.Parse(End, "end"),
        InPlace = !string.IsNullOrWhiteSpace(InPlace)
            && (bool.TryParse(InPlace, out var held) ? held : throw new BadInputException("inPlace must be true or false.")),
    }.Checked();
}
