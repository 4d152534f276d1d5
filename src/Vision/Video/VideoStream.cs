using System.Drawing;

namespace MocapWeb.Vision.Video;

/// <summary>What the header says about the picture that we use from a file.</summary>
internal sealed record VideoStream
{
    /// <summary>Among all of the file's streams.</summary>
    public required int Index { get; init; }

    public required Size StoredSize { get; init; }

    /// <summary>A stored pixel's width over its height.</summary>
    public required double PixelAspect { get; init; }

    public required Orientation Orientation { get; init; }

    /// <summary>ffmpeg's name for the YUV matrix, such as <c>bt709</c>; null if the file doesn't say.</summary>
    public required string? ColourMatrix { get; init; }

    /// <summary>ffmpeg's name for the PQ or HLG curve; null for standard dynamic range.</summary>
    public required string? HdrTransfer { get; init; }

    public required double EstimatedSeconds { get; init; }

    public required double? EstimatedFramesPerSecond { get; init; }

    public required double? FocalLengthMillimetres { get; init; }

    /// <summary>Pixels are squared by stretching, as browsers do it, so that no detail is lost.</summary>
    public Size UprightSize => Orientation.Apply(new Size(
        (int)Math.Round(StoredSize.Width * Math.Max(1, PixelAspect)),
        (int)Math.Round(StoredSize.Height / Math.Min(1, PixelAspect))));
}

/// <summary>What stands a stored picture upright: first its axes trade places, then they are reversed.</summary>
internal readonly record struct Orientation(bool SwapsAxes, bool ReversesX, bool ReversesY)
{
    /// <summary>From a display matrix, which shows the stored (x, y) at (a x + c y, b x + d y).</summary>
    public static Orientation OfMatrix(long a, long b, long c, long d) =>
        Math.Abs(b) > Math.Abs(a) ? new(true, c < 0, b < 0) : new(false, a < 0, d < 0);

    public Size Apply(Size size) => SwapsAxes ? new Size(size.Height, size.Width) : size;
}
