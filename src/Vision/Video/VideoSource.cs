using System.Drawing;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Video;

/// <summary>
/// A video file as a player would show it: upright, in square pixels, from its first displayed frame. Whoever decodes it gets the same
/// range at the same times.
/// </summary>
public sealed class VideoSource
{
    private VideoSource(string path, VideoStream stream, FootageOptions footage) => (Path, Stream, Footage) = (path, stream, footage);

    public string Path { get; }

    public int Width => Stream.UprightSize.Width;

    public int Height => Stream.UprightSize.Height;

    /// <summary>The range's length by what the header says, or zero where it is silent. Only decoded frames tell the true length.</summary>
    public double EstimatedSeconds => EstimatedFileSeconds * (Stream.EstimatedFramesPerSecond / Footage.FramesPerSecond ?? 1);

    /// <summary>The 35 mm equivalent focal length that the metadata states.</summary>
    public double? FocalLengthMillimetres => Stream.FocalLengthMillimetres;

    internal VideoStream Stream { get; }

    internal FootageOptions Footage { get; }

    private double EstimatedFileSeconds => Math.Max(0, Math.Min(Stream.EstimatedSeconds, Footage.EndSeconds ?? double.MaxValue) - (Footage.StartSeconds ?? 0));

    /// <exception cref="BadInputException">The file is missing, empty, cut short, not a video or past a limit.</exception>
    public static async Task<VideoSource> OpenAsync(string path, FootageOptions? footage = null, CancellationToken cancellation = default)
    {
        if (!File.Exists(path))
        {
            throw Directory.Exists(path) ? VideoErrors.Folder() : VideoErrors.Missing();
        }

        var fullPath = System.IO.Path.GetFullPath(path);
        ContainerLength.Check(fullPath);
        var source = new VideoSource(fullPath, await VideoProbe.ReadAsync(fullPath, cancellation), footage ?? new());
        CheckLength(source.EstimatedSeconds, frameCount: 0);
        return source;
    }

    /// <summary>A track of this video's frames with nobody in it, and the number in the file of the first of them.</summary>
    public async Task<(Track Empty, int FirstFrame)> ListFramesAsync(CancellationToken cancellation = default)
    {
        var (times, firstFrame) = (new List<double>(), 0);
        await foreach (var frame in this.DecodeAsync(new Size(16, 16), PixelLayout.Yuv420, cancellation))
        {
            using (frame)
            {
                times.Add(frame.Seconds);
                firstFrame = frame.IndexInFile - frame.Index;
            }
        }

        return (new Track(Width, Height, times) { FocalLengthMillimetres = FocalLengthMillimetres }, firstFrame);
    }

    /// <summary>The number in the file of the range's first frame.</summary>
    internal async Task<int> FirstFrameAsync(CancellationToken cancellation)
    {
        using var frame = await this.DecodeAsync(new Size(16, 16), PixelLayout.Yuv420, cancellation).FirstAsync(cancellation);
        return frame.IndexInFile;
    }

    internal static void CheckLength(double seconds, int frameCount)
    {
        const string Subject = "The video's length, unless it is trimmed,";
        Limit.Minutes.Check(seconds / 60, Subject);
        Limit.Frames.Check(frameCount, Subject);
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
