using System.Globalization;

namespace MocapWeb.Domain.Formats;

/// <summary>A figure that a user may state, with the range in which it is believable.</summary>
public sealed class Quantity
{
    private readonly string unit;
    private readonly double least, most, example;

    private Quantity(string unit, double least, double most, double example) =>
        (this.unit, this.least, this.most, this.example) = (unit, least, most, example);

    public static Quantity Height { get; } = new("metres", 0.5, 2.75, 1.75);

    public static Quantity FocalLength { get; } = new("millimetres (35 mm equivalent)", 8, 1200, 26);

    public static Quantity BarLength { get; } = new("metres", 0.05, 5, 0.6);

    public static Quantity FrameRate { get; } = new("frames a second", 1, 2000, 30);

    public static Quantity Time { get; } = new("seconds", 0, 1_000_000, 2.5);

    internal static Quantity Pixel { get; } = new("pixels", 0, 100_000, 640);

    /// <summary>Reads a number with a decimal point or comma, in any locale. Blank text states nothing.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    /// <exception cref="BadInputException">The text is no number in range.</exception>
    public double? Parse(string? text, string field) =>
        string.IsNullOrWhiteSpace(text) ? null
        : double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? Check(value, field)
        : throw Refusal(field);

    /// <exception cref="BadInputException">The value is out of range.</exception>
    public double? Check(double? value, string field) => value is null || (value >= least && value <= most) ? value : throw Refusal(field);

    private BadInputException Refusal(string field) =>
        new(FormattableString.Invariant($"{field} must be a number of {unit} from {least} to {most}, such as {example}."));
}
