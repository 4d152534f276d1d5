using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;
using OpenCvSharp;
using Size = System.Drawing.Size;

namespace MocapWeb.Vision.Video;

internal enum PixelLayout
{
    /// <summary>Three bytes a pixel.</summary>
    Rgb,

    /// <summary>A plane of brightness, then two of colour at half the width and height.</summary>
    Yuv420,
}

/// <summary>One upright picture in a borrowed buffer, which disposing hands back for a later frame.</summary>
internal sealed class VideoFrame : IDisposable
{
    private readonly int byteCount;
    private byte[]? buffer;

    public VideoFrame(Size size, PixelLayout layout)
    {
        (Size, Layout) = (size, layout);
        byteCount = size.Width * size.Height * 3 / (layout == PixelLayout.Rgb ? 1 : 2);
        buffer = ArrayPool<byte>.Shared.Rent(byteCount);
    }

    public Size Size { get; }

    public PixelLayout Layout { get; }

    /// <summary>What the values of a YUV frame mean.</summary>
    public YuvColours Colours { get; init; } = YuvColours.Bt709;

    /// <summary>This frame's pixels for each of the source's: under 1 where it was decoded smaller.</summary>
    public required Vector2 Scale { get; init; }

    /// <summary>From 0, among the frames that are used.</summary>
    public int Index { get; set; }

    /// <summary>From 0, among all the frames that the file displays.</summary>
    public int IndexInFile { get; set; }

    /// <summary>On the clock that the file's sound shares.</summary>
    public long FileMicroseconds { get; set; }

    /// <summary>From the first frame that is used.</summary>
    public long Microseconds { get; set; }

    public double Seconds => Microseconds / 1e6;

    public ArraySegment<byte> Pixels => new(buffer ?? throw new ObjectDisposedException(nameof(VideoFrame)), 0, byteCount);

    /// <summary>Whether a place, in the source's pixels, is inside the picture.</summary>
    public bool Shows(Vector2 place) => place * Scale is { X: >= 0, Y: >= 0 } pixel && pixel.X < Size.Width && pixel.Y < Size.Height;

    /// <summary>Lends an RGB frame's picture, or a YUV frame's three planes, to OpenCV without a copy.</summary>
    public void Lend(Action<Mat[]> use)
    {
        var (pin, area) = (GCHandle.Alloc(Pixels.Array, GCHandleType.Pinned), Size.Width * Size.Height);
        Mat Plane(int start, Size size, MatType type) => Mat.FromPixelData(size.Height, size.Width, type, pin.AddrOfPinnedObject() + start);
        Mat[] planes = Layout == PixelLayout.Rgb
            ? [Plane(0, Size, MatType.CV_8UC3)]
            : [Plane(0, Size, MatType.CV_8UC1), Plane(area, Size / 2, MatType.CV_8UC1), Plane(area + area / 4, Size / 2, MatType.CV_8UC1)];
        try
        {
            use(planes);
        }
        finally
        {
            Array.ForEach(planes, plane => plane.Dispose());
            pin.Free();
        }
    }

    /// <summary>The RGB colour, from 0 to 1, at a place in the source's pixels; null outside the picture.</summary>
    public Vector3? ColourAt(Vector2 place)
    {
        if (!Shows(place))
        {
            return null;
        }

        var (x, y, pixels) = ((int)(place.X * Scale.X), (int)(place.Y * Scale.Y), Pixels);
        var (at, area, chroma) = (y * Size.Width + x, Size.Width * Size.Height, y / 2 * (Size.Width / 2) + x / 2);
        return Layout == PixelLayout.Rgb
            ? new Vector3(pixels[3 * at], pixels[3 * at + 1], pixels[3 * at + 2]) / 255
            : Colours.ToRgb(new(pixels[at], pixels[area + chroma], pixels[area + area / 4 + chroma])) / 255;
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref buffer, null) is { } borrowed)
        {
            ArrayPool<byte>.Shared.Return(borrowed);
        }
    }
}
