using System.Globalization;

namespace MocapWeb.Domain.Formats;

/// <summary>A picture's size in pixels, as a user states it.</summary>
public readonly record struct PictureSize(int Width, int Height)
{
    internal const int LeastSidePixels = 16;

    /// <summary>Reads WxH. Blank text states nothing.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static PictureSize? Parse(string? text, string field) => string.IsNullOrWhiteSpace(text)
        ? null
        : text.Split('x', 'X', '×').Select(side => int.TryParse(side, CultureInfo.InvariantCulture, out var pixels) ? pixels : 0)
            .ToArray() is [> 0 and var width, > 0 and var height]
            ? new PictureSize(width, height).Checked()
            : throw new BadInputException($"{field} must be a width and a height in pixels, such as 1920x1080.");

    /// <exception cref="BadInputException">A side is too short or too long.</exception>
    public PictureSize Checked()
    {
        var subject = FormattableString.Invariant($"The picture, of {Width} × {Height} pixels,");
        Limit.SidePixels.Check(Math.Max(Width, Height), subject);
        return Math.Min(Width, Height) >= LeastSidePixels
            ? this
            : throw new BadInputException($"{subject} is too small; each side must be {LeastSidePixels} or more.");
    }
}
