using System.Drawing;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>A few dozen RGB frames spread evenly over a video of any length, and the times of all its frames.</summary>
/// <param name="Stride">Frames from one picture to the next.</param>
internal sealed record FrameSamples(Size Size, List<byte[]> Pictures, int Stride, List<double> Times)
{
    private const int Most = 48;

    public static async Task<FrameSamples> ReadAsync(VideoSource video, Size size, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (pictures, stride, times) = (new List<byte[]>(), 1, new List<double>());
        await foreach (var frame in video.DecodeAsync(size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                if (frame.Index == Most * stride)
                {
                    (pictures, stride) = ([.. pictures.Where((_, index) => index % 2 == 0)], 2 * stride);
                }

                if (frame.Index % stride == 0)
                {
                    pictures.Add([.. frame.Pixels]);
                }

                times.Add(frame.Seconds);
                progress?.Report(video.ShareAt(frame.Seconds));
            }
        }

        return new(size, pictures, stride, times);
    }

    /// <summary>At most so many of the pictures, evenly spread.</summary>
    public byte[][] Few(int count) => [.. Pictures.Where((_, index) => index * count % Pictures.Count < count)];
}
