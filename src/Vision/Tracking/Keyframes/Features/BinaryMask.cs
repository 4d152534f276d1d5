using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

internal static class BinaryMask
{
    /// <summary>255 where something holds, for every so many pixels of a part of a picture.</summary>
    public static Mat Of(Size picture, Rect part, int step, Func<int, bool> holds)
    {
        var mask = new Mat((part.Height + step - 1) / step, (part.Width + step - 1) / step, MatType.CV_8UC1);
        var values = mask.AsSpan<byte>();
        for (var (y, index) = (part.Top, 0); y < part.Bottom; y += step)
        {
            for (var x = part.Left; x < part.Right; x += step)
            {
                values[index++] = holds(y * picture.Width + x) ? byte.MaxValue : default;
            }
        }

        return mask;
    }
}
