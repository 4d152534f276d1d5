using System.Drawing;
using MocapWeb.Domain;

namespace MocapWeb.Vision.Video;

/// <summary>A video file as a player would show it: upright, in square pixels, from its first displayed frame.</summary>
public sealed class VideoSource
{
    private VideoSource(string path, VideoStream stream) => (Path, Stream) = (path, stream);

    public string Path { get; }

    public int Width => Stream.UprightSize.Width;

    public int Height => Stream.UprightSize.Height;

    /// <summary>What the header says, or zero where it is silent. Only decoded frames tell the true length.</summary>
    public double EstimatedSeconds => Stream.EstimatedSeconds;

    /// <summary>The 35 mm equivalent focal length that the metadata states.</summary>
    public double? FocalLengthMillimetres => Stream.FocalLengthMillimetres;

    internal VideoStream Stream { get; }

    /// <exception cref="BadInputException">The file is missing, empty, cut short or not a video.</exception>
    public static async Task<VideoSource> OpenAsync(string path, CancellationToken cancellation = default)
    {
        if (!File.Exists(path))
        {
            throw Directory.Exists(path) ? Refusals.Folder() : Refusals.Missing();
        }

        var fullPath = System.IO.Path.GetFullPath(path);
        ContainerLength.Check(fullPath);
        return new VideoSource(fullPath, await VideoProbe.ReadAsync(fullPath, cancellation));
    }

    /// <summary>The upright size, shrunk if need be to fit a square, with the even sides that 4:2:0 colour needs.</summary>
    internal Size SizeWithin(int longSidePixels)
    {
        var scale = Math.Min(1, (double)longSidePixels / Math.Max(Width, Height));
        return new Size(Even(Width * scale), Even(Height * scale));

        static int Even(double side) => 2 * Math.Max(1, (int)Math.Round(side / 2));
    }

    /// <summary>How far through the video an instant is, for progress. It stays under 1, since headers can be wrong.</summary>
    internal double ShareAt(double seconds) =>
        Math.Min(0.99, seconds / (EstimatedSeconds > 0 ? EstimatedSeconds : seconds + 30));
}
