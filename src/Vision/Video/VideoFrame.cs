using System.Buffers;
using System.Drawing;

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

    /// <summary>From 0, among the displayed frames.</summary>
    public int Index { get; set; }

    /// <summary>From the first displayed frame.</summary>
    public long Microseconds { get; set; }

    public double Seconds => Microseconds / 1e6;

    public ArraySegment<byte> Pixels => new(buffer ?? throw new ObjectDisposedException(nameof(VideoFrame)), 0, byteCount);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref buffer, null) is { } borrowed)
        {
            ArrayPool<byte>.Shared.Return(borrowed);
        }
    }
}
