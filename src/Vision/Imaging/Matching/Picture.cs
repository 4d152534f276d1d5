using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Imaging.Matching;

/// <summary>
/// A part of a frame, to be read between its pixels. Places are in the source video's pixels, whatever size it was decoded
/// at. Colours are red, green and blue from 0 to 255, and a zero.
/// </summary>
internal sealed class Picture
{
    /// <summary>Three bytes a pixel, and one more at the end so that every pixel can be read as four.</summary>
    private readonly byte[] rgb;

    private readonly int width, height;
    private readonly Matrix3x2 pixelFromPlace;

    private Picture(int width, int height, Matrix3x2 pixelFromPlace) =>
        (rgb, this.width, this.height, this.pixelFromPlace) = (new byte[3 * width * height + 1], width, height, pixelFromPlace);

    /// <summary>Copies what an RGB frame shows of a box, or at least its nearest two pixels each way.</summary>
    public static Picture Of(VideoFrame frame, RectangleF box)
    {
        var (left, right) = Span(box.Left * frame.Scale.X, box.Right * frame.Scale.X, frame.Size.Width);
        var (top, bottom) = Span(box.Top * frame.Scale.Y, box.Bottom * frame.Scale.Y, frame.Size.Height);
        var picture = new Picture(right - left, bottom - top, new(frame.Scale.X, 0, 0, frame.Scale.Y, -left - 0.5f, -top - 0.5f));
        for (var y = top; y < bottom; y++)
        {
            frame.Pixels.AsSpan(3 * (y * frame.Size.Width + left), 3 * picture.width).CopyTo(picture.rgb.AsSpan(3 * (y - top) * picture.width));
        }

        return picture;

        static (int, int) Span(float from, float to, int size) =>
            (int)Math.Clamp(from, 0, size - 2) is var start ? (start, (int)Math.Clamp(to + 1, start + 2, size)) : default;
    }

    /// <summary>A square picture about a place, each of whose pixels is painted from its own place.</summary>
    /// <param name="step">The source's pixels for each of its own.</param>
    public static Picture Paint(Vector2 centre, float step, int reach, Func<Vector2, Vector4> colourAt)
    {
        var side = 2 * reach + 1;
        var picture = new Picture(side, side, new(1 / step, 0, 0, 1 / step, reach - centre.X / step, reach - centre.Y / step));
        for (var pixel = 0; pixel < side * side; pixel++)
        {
            var colour = Vector4.Clamp(colourAt(centre + step * new Vector2(pixel % side - reach, pixel / side - reach)), default, new(255));
            for (var channel = 0; channel < 3; channel++)
            {
                picture.rgb[3 * pixel + channel] = (byte)(colour[channel] + 0.5f);
            }
        }

        return picture;
    }

    public bool Shows(Vector2 place) =>
        Vector2.Transform(place, pixelFromPlace) is { X: >= 0, Y: >= 0 } pixel && pixel.X <= width - 1 && pixel.Y <= height - 1;

    /// <summary>Outside the picture, the colour of its edge.</summary>
    public Vector4 ColourAt(Vector2 place) => Bilinear(Vector2.Transform(place, pixelFromPlace));

    /// <summary>Reads a grid of whole steps about the origin, row by row.</summary>
    /// <param name="isExact">Bicubic and not bilinear, which is three times as quick but displaces sharp detail by up to a tenth of a pixel.</param>
    public void Sample(Matrix3x2 placeFromGrid, int reachX, int reachY, Span<Vector4> colours, bool isExact = false)
    {
        var (pixelFromGrid, index) = (placeFromGrid * pixelFromPlace, 0);
        var along = new Vector2(pixelFromGrid.M11, pixelFromGrid.M12);
        for (var y = -reachY; y <= reachY; y++)
        {
            var pixel = Vector2.Transform(new(-reachX, y), pixelFromGrid);
            for (var x = -reachX; x <= reachX; x++, pixel += along)
            {
                colours[index++] = isExact ? Bicubic(pixel) : Bilinear(pixel);
            }
        }
    }

    /// <summary>The weights of four pixels in a row, for a point between the middle two (Catmull–Rom).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 Cubic(float share) =>
        ((new Vector4(-1, 3, -3, 1) * share + new Vector4(2, -5, 4, -1)) * share + new Vector4(-1, 0, 1, 0)) * (share / 2) + Vector4.UnitY;

    private Vector4 Bicubic(Vector2 pixel)
    {
        var (x, y) = ((int)pixel.X, (int)pixel.Y);
        if (x < 1 || y < 1 || x > width - 3 || y > height - 3)
        {
            return Bilinear(pixel);
        }

        var (across, down, sum) = (Cubic(pixel.X - x), Cubic(pixel.Y - y), Vector4.Zero);
        for (int row = 0, at = 3 * ((y - 1) * width + x - 1); row < 4; row++, at += 3 * width)
        {
            sum += down[row] * (across.X * Read(at) + across.Y * Read(at + 3) + across.Z * Read(at + 6) + across.W * Read(at + 9));
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector4 Bilinear(Vector2 pixel)
    {
        var (x, y) = (Math.Clamp((int)pixel.X, 0, width - 2), Math.Clamp((int)pixel.Y, 0, height - 2));
        var share = Vector2.ClampNative(pixel - new Vector2(x, y), Vector2.Zero, Vector2.One);
        var (above, below) = (3 * (y * width + x), 3 * ((y + 1) * width + x));
        return Vector4.Lerp(Vector4.Lerp(Read(above), Read(above + 3), share.X), Vector4.Lerp(Read(below), Read(below + 3), share.X), share.Y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector4 Read(int offset)
    {
        var bytes = Vector128.CreateScalar(MemoryMarshal.Read<uint>(rgb.AsSpan(offset, 4)) & 0xFFFFFF).AsByte();
        return Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.WidenLower(bytes)).AsInt32()).AsVector4();
    }
}
