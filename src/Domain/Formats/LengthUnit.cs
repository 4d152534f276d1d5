using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Formats;

public sealed class LengthUnit
{
    private readonly double perMetre;

    /// <summary>Enough for a micrometre.</summary>
    private readonly int decimals;

    private LengthUnit(string symbol, double perMetre, int decimals) => (Symbol, this.perMetre, this.decimals) = (symbol, perMetre, decimals);

    internal static LengthUnit Metres { get; } = new("m", 1, 6);

    internal static LengthUnit Centimetres { get; } = new("cm", 100, 4);

    internal static LengthUnit Millimetres { get; } = new("mm", 1000, 3);

    public string Symbol { get; }

    /// <summary>Blank text states nothing.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static LengthUnit? Parse(string? text, string field) => string.IsNullOrWhiteSpace(text)
        ? null
        : Array.Find([Metres, Centimetres, Millimetres], unit => unit.Symbol.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new BadInputException($"{field} must be m, cm or mm.");

    internal string Text(Geometry.Vec3 metres, char separator) =>
        string.Join(separator, Decimals.Text(metres.X * perMetre, decimals),
            Decimals.Text(metres.Y * perMetre, decimals), Decimals.Text(metres.Z * perMetre, decimals));
}
