using MocapWeb.Domain;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>The user's box in the pixels of a decoded frame, with that frame's picture.</summary>
internal sealed record DrawnBox(int Frame, byte[] Picture, Rect Box)
{
    /// <summary>It is kept a pixel inside the picture, since GrabCut needs some background.</summary>
    /// <exception cref="BadInputException">The box lies outside the picture.</exception>
    public static DrawnBox On(VideoFrame frame, FigureBox box)
    {
        var (x, y) = frame.Size.Width / box.PictureWidth is { } scale ? (scale, scale) : (frame.Scale.X, frame.Scale.Y);
        var drawn = new Rect((int)(box.X * x), (int)(box.Y * y), (int)Math.Ceiling(box.Width * x), (int)Math.Ceiling(box.Height * y));
        return (drawn & new Rect(1, 1, frame.Size.Width - 2, frame.Size.Height - 2)) is { Width: > 0, Height: > 0 } inside
            ? new(frame.Index, frame.Pixels.ToArray(), inside)
            : throw box.Missed();
    }
}
