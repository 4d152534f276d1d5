using System.Drawing;

namespace MocapWeb.Vision.Video;

/// <summary>Hands YUV frames to ffmpeg in IVF, the simplest container that gives each frame a timestamp of its own.</summary>
internal sealed class IvfWriter : IDisposable
{
    private readonly BinaryWriter writer;

    public IvfWriter(Stream stream, Size size)
    {
        writer = new BinaryWriter(stream);
        writer.Write("DKIF"u8);
        writer.Write((ushort)0); // version
        writer.Write((ushort)32); // header's length
        writer.Write("I420"u8);
        writer.Write((ushort)size.Width);
        writer.Write((ushort)size.Height);
        writer.Write(1_000_000); // ticks in
        writer.Write(1); // seconds
        writer.Write(0L); // frame count, unknown
    }

    public void Write(VideoFrame frame)
    {
        writer.Write(frame.Pixels.Count);
        writer.Write(frame.Microseconds);
        writer.Write(frame.Pixels.AsSpan());
    }

    public void Dispose() => writer.Dispose();
}
