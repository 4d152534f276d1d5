using System.Runtime.InteropServices;
using MocapWeb.Vision.Video;
using OpenCvSharp;
using Size = System.Drawing.Size;

namespace MocapWeb.Vision.Imaging.Foreground;

/// <summary>A few dozen RGB frames from all through a video of any length.</summary>
internal sealed record FrameSamples(Size Size, List<byte[]> Pictures)
{
    private const int MostEven = 48, MostRandom = 31;

    /// <summary>Evenly spread and in order: whenever there are too many, every other one is dropped.</summary>
    /// <param name="look">Is shown every frame.</param>
    public static async Task<FrameSamples> EvenlyAsync(VideoSource video, Size size, Action<VideoFrame> look, CancellationToken cancellation)
    {
        var (pictures, stride) = (new List<byte[]>(), 1);
        await video.EachFrameAsync(size, frame =>
        {
            if (frame.Index == MostEven * stride)
            {
                (pictures, stride) = ([.. pictures.Where((_, index) => index % 2 == 0)], 2 * stride);
            }

            if (frame.Index % stride == 0)
            {
                pictures.Add([.. frame.Pixels]);
            }

            look(frame);
        }, cancellation);
        return new(size, pictures);
    }

    /// <summary>Reservoir sampling, for where even steps could fall in time with the motion.</summary>
    /// <param name="look">Is shown every frame.</param>
    public static async Task<FrameSamples> AtRandomAsync(VideoSource video, Size size, Action<VideoFrame> look, CancellationToken cancellation)
    {
        var (pictures, random) = (new List<byte[]>(), new Random(1));
        await video.EachFrameAsync(size, frame =>
        {
            if (pictures.Count < MostRandom)
            {
                pictures.Add([.. frame.Pixels]);
            }
            else if (random.Next(frame.Index + 1) is < MostRandom and var slot)
            {
                frame.Pixels.CopyTo(pictures[slot]);
            }

            look(frame);
        }, cancellation);
        return new(size, pictures);
    }

    /// <summary>At most so many of the pictures, evenly spread.</summary>
    public byte[][] Few(int count) => [.. Pictures.Where((_, index) => index * count % Pictures.Count < count)];

    /// <summary>A copy of any picture of this size.</summary>
    public Mat ToMat(ReadOnlySpan<byte> rgb)
    {
        var picture = new Mat(Size.Height, Size.Width, MatType.CV_8UC3);
        rgb.CopyTo(MemoryMarshal.AsBytes(picture.AsSpan<Vec3b>()));
        return picture;
    }
}
