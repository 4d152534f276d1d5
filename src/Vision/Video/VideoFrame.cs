using System.Buffers;
using System.Drawing;
using System.Numerics;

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
        Size = size;
        byteCount = size.Width * size.Height * 3 / (layout == PixelLayout.Rgb ? 1 : 2);
        buffer = ArrayPool<byte>.Shared.Rent(byteCount);
    }

    public Size Size { get; }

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

    /// <summary>An RGB frame's colour, from 0 to 1, at a place in the source's pixels; null outside the picture.</summary>
    public Vector3? ColourAt(Vector2 place) =>
        Shows(place) && Pixels.Slice(3 * ((int)(place.Y * Scale.Y) * Size.Width + (int)(place.X * Scale.X)), 3) is [var red, var green, var blue]
            ? new Vector3(red, green, blue) / 255
            : null;

    public void Dispose()
    {
        if (Interlocked.Exchange(ref buffer, null) is { } borrowed)
        {
            ArrayPool<byte>.Shared.Return(borrowed);
        }
    }
}
