using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Keyframes;

/// <summary>A few frames from all through a video, as RGB bytes.</summary>
/// <param name="Boxed">The frame on which the user drew a box, and that box in these pixels.</param>
internal sealed record FrameSamples(Size Size, IReadOnlyList<byte[]> Pictures, (int Frame, byte[] Picture, Rect Box)? Boxed)
{
    private const int Count = 31;

    /// <summary>Reservoir sampling, since even steps could fall in time with the motion.</summary>
    public static async Task<FrameSamples> TakeAsync(VideoSource video, int longSidePixels, Action<double> progress, CancellationToken cancellation)
    {
        var (size, pictures, random) = (video.SizeWithin(longSidePixels), new List<byte[]>(), new Random(1));
        (int, byte[], Rect)? boxed = null;
        await foreach (var frame in video.DecodeAsync(size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                if (pictures.Count < Count)
                {
                    pictures.Add([.. frame.Pixels]);
                }
                else if (random.Next(frame.Index + 1) is < Count and var slot)
                {
                    frame.Pixels.CopyTo(pictures[slot]);
                }

                if (boxed is null && video.Footage.Box is { } box && box.IsDueAt(frame.Seconds))
                {
                    var (x, y) = size.Width / box.PictureWidth is { } scale ? (scale, scale) : (frame.Scale.X, frame.Scale.Y);
                    var drawn = new Rect((int)(box.X * x), (int)(box.Y * y), (int)Math.Ceiling(box.Width * x), (int)Math.Ceiling(box.Height * y));
                    boxed = (frame.Index, frame.Pixels.ToArray(), drawn & new Rect(1, 1, size.Width - 2, size.Height - 2));
                }

                progress(video.ShareAt(frame.Seconds));
            }
        }

        return video.Footage.Box is { } missed && boxed is not (_, _, { Width: > 0, Height: > 0 })
            ? throw missed.Missed()
            : new(new(size.Width, size.Height), pictures, boxed);
    }

    public Mat ToMat(ReadOnlySpan<byte> rgb)
    {
        var picture = new Mat(Size, MatType.CV_8UC3);
        rgb.CopyTo(System.Runtime.InteropServices.MemoryMarshal.AsBytes(picture.AsSpan<Vec3b>()));
        return picture;
    }
}
