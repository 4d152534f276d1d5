using System.Globalization;
using System.Text.Json.Serialization;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Domain;

/// <summary>A bounding box that the user draws around the whole subject, in pixels of the upright picture.</summary>
/// <param name="X">Its left edge.</param>
/// <param name="Y">Its top edge.</param>
/// <param name="Seconds">The take's time, which is 0 at its first frame.</param>
/// <param name="PictureWidth">The width at which the picture was shown, where the box is in those pixels and not the source's.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record FigureBox(
    [property: JsonRequired] double X,
    [property: JsonRequired] double Y,
    [property: JsonRequired] double Width,
    [property: JsonRequired] double Height,
    double Seconds = 0,
    double? PictureWidth = null)
{
    internal const string Advice = "Draw a box around it: in the page, with the upload's part box, or with --box.";

    private const int LeastSidePixels = 4;

    /// <summary>Reads X,Y,W,H or X,Y,W,H,SECONDS. Blank text draws none.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static FigureBox? Parse(string? text, string field) => string.IsNullOrWhiteSpace(text)
        ? null
        : Array.ConvertAll(text.Split(','), part => double.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : -1) switch
        {
            [>= 0 and var x, >= 0 and var y, >= 0 and var width, >= 0 and var height, .. ([] or [>= 0]) and var time] =>
                new FigureBox(x, y, width, height, time.FirstOrDefault()).Checked(field),
            _ => throw new BadInputException(
                $"{field} must be X,Y,W,H or X,Y,W,H,SECONDS: a box around the figure in pixels, and a time, such as 500,100,280,560,2.5."),
        };

    internal bool IsDueAt(double seconds) => seconds >= Seconds - FootageOptions.SlackSeconds;

    internal BadInputException Missed() => new(FormattableString.Invariant(
        $"No figure was found in the box at {X:0},{Y:0} at {Seconds:0.###} s. ")
        + "Draw it closely around the whole figure, at a time when that is in plain view.");

    public FigureBox Checked(string field)
    {
        Quantity.Pixel.Check(X, $"{field}'s x");
        Quantity.Pixel.Check(Y, $"{field}'s y");
        Quantity.Pixel.Check(Width, $"{field}'s width");
        Quantity.Pixel.Check(Height, $"{field}'s height");
        Quantity.Time.Check(Seconds, $"{field}'s time");
        Quantity.Pixel.Check(PictureWidth, $"{field}'s pictureWidth");
        return Math.Min(Width, Math.Min(Height, PictureWidth ?? Height)) >= LeastSidePixels
            ? this
            : throw new BadInputException($"{field} is too small; each side must be {LeastSidePixels} pixels or more.");
    }
}
