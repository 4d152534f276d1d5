using System.Drawing;

namespace MocapWeb.Vision.Video;

internal static class RgbFrames
{
    /// <summary>Lends every frame in order. A frame's pixels are gone once the call returns.</summary>
    public static async Task EachFrameAsync(this VideoSource source, Size size, Action<VideoFrame> use, CancellationToken cancellation)
    {
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                use(frame);
            }
        }
    }
}
