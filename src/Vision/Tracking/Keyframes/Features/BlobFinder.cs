using System.Numerics;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>The patches of a mask that may be the figure.</summary>
internal static class BlobFinder
{
    /// <summary>The largest patches first, with specks dropped. Patches near each other are one, as far as they fit one figure.</summary>
    /// <param name="heightPixels">The figure's, in the picture's pixels, as the blobs are.</param>
    /// <param name="step">The picture's pixels for each of the mask's.</param>
    public static Blob[] Find(Mat mask, float heightPixels, int step)
    {
        const float Crack = 0.05f, Gap = 0.12f, Longest = 1.5f;
        const int MostPatches = 16;
        var side = 2 * (int)(Crack * heightPixels / step / 2) + 1;
        using Mat speck = Cv2.GetStructuringElement(MorphShapes.Rect, new(2, 2));
        using var crack = Cv2.GetStructuringElement(MorphShapes.Rect, new(side, side));
        using Mat opened = mask.MorphologyEx(MorphTypes.Open, speck), closed = opened.MorphologyEx(MorphTypes.Close, crack);
        using Mat labels = new(), stats = new(), centres = new();
        List<Blob> blobs = [.. Enumerable.Range(1, Cv2.ConnectedComponentsWithStats(closed, labels, stats, centres) - 1).Select(label =>
        {
            var row = stats.AsSpan<int>().Slice(5 * label, 5);
            var (least, centre) =
                (new Vector2(row[0], row[1]), new Vector2((float)centres.At<double>(label, 0), (float)centres.At<double>(label, 1)));
            return new Blob(centre * step, row[4] * step * step, least * step, (least + new Vector2(row[2], row[3])) * step);
        }).OrderByDescending(blob => blob.Area).Take(MostPatches)];
        for (var index = 0; index < blobs.Count; index++)
        {
            bool Joins(Blob other) => blobs[index].GapTo(other) < Gap * heightPixels && blobs[index].With(other).LongSide < Longest * heightPixels;
            while (blobs.FindIndex(index + 1, Joins) is > 0 and var part)
            {
                blobs[index] = blobs[index].With(blobs[part]);
                blobs.RemoveAt(part);
            }
        }

        return [.. blobs.OrderByDescending(blob => blob.Area).Take(BlobPath.MostBlobs)];
    }

    public static Rect Around(Blob blob, int marginPixels) =>
        Rect.Inflate(Rect.FromLTRB((int)blob.Least.X, (int)blob.Least.Y, (int)blob.Most.X, (int)blob.Most.Y), marginPixels, marginPixels);
}
