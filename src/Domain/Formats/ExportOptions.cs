using MocapWeb.Domain.Shapes;

namespace MocapWeb.Domain.Formats;

/// <summary>What to export of a motion. The default is all of it, as it was solved.</summary>
public sealed record ExportOptions
{
    /// <summary>The take's name, for the formats that have a place for one.</summary>
    public string Name { get; init; } = "take";

    /// <summary>Of the edits that the motion holds; only a server has one.</summary>
    public int? Revision { get; init; }

    /// <summary>The performer's body, for the formats that hold one.</summary>
    public Figure Figure { get; init; } = Figure.Default;

    public double? FramesPerSecond { get; init; }

    /// <summary>Null for the format's usual one. JSON and GLB are defined in metres, and pass over it.</summary>
    public LengthUnit? Unit { get; init; }

    /// <summary>In the take's time. The export's own time is 0 at its first frame.</summary>
    public double? StartSeconds { get; init; }

    public double? EndSeconds { get; init; }

    /// <summary>Whether to hold the hips over the origin, for a game that moves the character itself.</summary>
    public bool InPlace { get; init; }

    /// <exception cref="BadInputException">The range is empty.</exception>
    public ExportOptions Checked() => EndSeconds <= (StartSeconds ?? 0) ? throw new BadInputException("The export's end must come after its start.") : this;
}
