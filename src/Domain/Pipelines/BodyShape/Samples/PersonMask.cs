using System.Numerics;

namespace MocapWeb.Domain.Shapes;

/// <summary>Where the performer is in a picture, on a grid of its own that may be a turned part of it.</summary>
/// <param name="Values">Row by row, from 0 for the background to 255 for the performer.</param>
/// <param name="MaskFromPicture">From the source's pixels to the grid's. In both, the first pixel's centre is at 0.5.</param>
public sealed record PersonMask(int Width, int Height, byte[] Values, Matrix3x2 MaskFromPicture)
{
    /// <summary>From 0 to 1, between the grid's pixels, and 0 off the grid.</summary>
    internal float At(Vector2 place)
    {
        var (x, y) = ((int)MathF.Floor(place.X - 0.5f), (int)MathF.Floor(place.Y - 0.5f));
        var (right, down) = (place.X - 0.5f - x, place.Y - 0.5f - y);
        return x < 0 || y < 0 || x + 1 >= Width || y + 1 >= Height ? 0 : float.Lerp(Row(y * Width + x), Row((y + 1) * Width + x), down) / 255;

        float Row(int left) => float.Lerp(Values[left], Values[left + 1], right);
    }
}
