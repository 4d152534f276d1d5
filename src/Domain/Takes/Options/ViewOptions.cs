using System.Globalization;

namespace MocapWeb.Domain;

/// <summary>What the user says of one of a take's videos.</summary>
/// <param name="Name">Its file's name, for messages.</param>
/// <param name="OffsetSeconds">How long after the first view's file its own started; otherwise found.</param>
public sealed record ViewOptions(string? Name = null, double? OffsetSeconds = null)
{
    /// <summary>A bound on input: the time to match views grows with the square of their number.</summary>
    public const int MostViews = 8;

    private const double LongestOffsetSeconds = 100_000;

    /// <summary>Reads offsets such as <c>0,auto,-1.25</c>, one for each view. Blank text states none.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    /// <exception cref="BadInputException">The text is no such list.</exception>
    public static ViewOptions[] WithOffsets(IReadOnlyList<ViewOptions> views, string? text, string field) => string.IsNullOrWhiteSpace(text)
        ? [.. views]
        : WithOffsets(views, [.. text.Split(',', StringSplitOptions.TrimEntries).Select(part =>
            part is "" or "auto" ? (double?)null
            : double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) ? seconds : double.NaN)], field);

    /// <exception cref="BadInputException">There is not one believable offset, or null, for each view.</exception>
    public static ViewOptions[] WithOffsets(IReadOnlyList<ViewOptions> views, IReadOnlyList<double?> offsets, string field) =>
        offsets.Count == views.Count && offsets.ElementAtOrDefault(0) is null or 0
            && offsets.All(seconds => seconds is null or (>= -LongestOffsetSeconds and <= LongestOffsetSeconds))
            ? [.. views.Zip(offsets, (view, seconds) => view with { OffsetSeconds = seconds })]
            : throw new BadInputException(
                $"{field} must give, for each of the {views.Count} views, the seconds by which it started after the first, or auto. "
                + "The first is 0, as in 0,-1.25,auto.");
}
