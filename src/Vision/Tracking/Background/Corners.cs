using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Background;

/// <summary>Points of the background that can be followed, spread over the picture so that a crisp caption cannot outvote a soft background.</summary>
internal static class Corners
{
    private const int Block = 5, Margin = 10;

    private const double BlackLevel = 24;

    /// <summary>The strongest corner in each cell of a grid, outside the performer and away from black bars.</summary>
    public static Point2f[] Find(Mat grey, Rect performer, BackgroundOptions options)
    {
        using var strength = new Mat();
        Cv2.CornerMinEigenVal(grey, strength, Block);
        Cv2.Rectangle(strength, performer, Scalar.Black, thickness: -1);

        var (area, side) = (Rect.Inflate(Lit(grey), -Margin, -Margin), Math.Max(grey.Width, grey.Height) / options.CellsOnLongSide + 1);
        var corners = new List<Point2f>();
        for (var top = area.Top; top < area.Bottom; top += side)
        {
            for (var left = area.Left; left < area.Right; left += side)
            {
                using var cell = strength[new Rect(left, top, side, side).Intersect(area)];
                Cv2.MinMaxLoc(cell, out _, out var strongest, out _, out var at);
                if (strongest > options.LeastCornerStrength)
                {
                    corners.Add(new(left + at.X, top + at.Y));
                }
            }
        }

        return [.. corners];
    }

    /// <summary>The picture without its letterbox, whose edge stays put while the background slides along it.</summary>
    private static Rect Lit(Mat grey)
    {
        using var lit = grey.Threshold(BlackLevel, 255, ThresholdTypes.Binary);
        return Cv2.BoundingRect(lit);
    }
}
