using OpenCvSharp;

namespace MocapWeb.Vision.Imaging.Foreground;

/// <summary>Tells a moving camera from a moving performer: under the first, corners all over the picture leave their places.</summary>
internal static class FixedCamera
{
    /// <summary>Of the picture's long side. Subtraction bears a smaller tremble.</summary>
    private const double MostShift = 0.008;

    private const double LeastShiftPixels = 2;

    /// <summary>The camera has moved in a frame if this share of the corners have, and they span this share of the picture.</summary>
    private const double MovedCorners = 0.6, MovedSpan = 0.3;

    private const double MovedFrames = 0.15;
    private const int LeastCorners = 12;

    /// <summary>In grey levels. A corner under the first is left out; one under the second may be noise, unless it is found again.</summary>
    private const double LeastContrast = 3, SureContrast = 10;

    /// <param name="pictures">A dozen RGB frames from all through the video.</param>
    public static bool Moves(byte[][] pictures, System.Drawing.Size size)
    {
        var longSide = Math.Max(size.Width, size.Height);
        using var middle = Grey(pictures[pictures.Length / 2], size);

        // Corners are kept far apart, so that few of them are on the performer.
        var corners = Array.FindAll(Cv2.GoodFeaturesToTrack(middle, 200, 0.002, longSide / 16.0, null!, 5, false, 0), corner =>
            Contrast(middle, corner) > LeastContrast);
        return corners.Length >= LeastCorners && pictures.Count(HasMoved) > Math.Max(1, MovedFrames * pictures.Length);

        bool HasMoved(byte[] picture)
        {
            using var grey = Grey(picture, size);
            Point2f[] found = [];
            Cv2.CalcOpticalFlowPyrLK(middle, grey, corners, ref found, out var followed, out _);
            var most = Math.Max(LeastShiftPixels, MostShift * longSide);
            Point2f[] moved = [.. corners.Where((corner, index) =>
                (followed[index] == 0 || corner.DistanceTo(found[index]) > most) && !LooksAlike(middle, corner, grey, corner) &&
                (Contrast(middle, corner) > SureContrast || followed[index] == 1 && LooksAlike(middle, corner, grey, found[index])))];
            return moved.Length > MovedCorners * corners.Length && Cv2.ContourArea(Cv2.ConvexHull(moved)) > MovedSpan * grey.Width * grey.Height;
        }
    }

    /// <summary>A passing performer can drag the flow off a faint corner that has not moved at all.</summary>
    private static bool LooksAlike(Mat one, Point2f here, Mat other, Point2f there)
    {
        using Mat first = Patch(one, here), second = Patch(other, there), correlation = first.MatchTemplate(second, TemplateMatchModes.CCoeffNormed);
        return correlation.At<float>(0, 0) > 0.8;
    }

    private static double Contrast(Mat grey, Point2f corner)
    {
        using var patch = Patch(grey, corner);
        Cv2.MeanStdDev(patch, out _, out var deviation);
        return deviation.Val0;
    }

    private static Mat Patch(Mat grey, Point2f corner) => grey.GetRectSubPix(new(11, 11), corner);

    private static Mat Grey(byte[] rgb, System.Drawing.Size size)
    {
        using var colour = Mat.FromPixelData(size.Height, size.Width, MatType.CV_8UC3, rgb);
        using var grey = colour.CvtColor(ColorConversionCodes.RGB2GRAY);
        return grey.Blur(new(3, 3));
    }
}
