using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>Owns the latest frames, so that someone found late can be followed back through them.</summary>
internal sealed class FrameBuffer(AssociationOptions options) : IDisposable
{
    private readonly Queue<VideoFrame> frames = [];

    public IEnumerable<VideoFrame> Before(VideoFrame frame) => frames.Reverse().Where(earlier => earlier.Index < frame.Index);

    public void Add(VideoFrame frame)
    {
        frames.Enqueue(frame);
        while ((long)frames.Count * frame.Pixels.Count > options.BufferBytes || frame.Seconds - frames.Peek().Seconds > options.BufferSeconds)
        {
            frames.Dequeue().Dispose();
        }
    }

    public void Dispose()
    {
        while (frames.TryDequeue(out var frame))
        {
            frame.Dispose();
        }
    }
}
