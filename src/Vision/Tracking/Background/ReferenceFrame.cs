using System.Numerics;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Background;

/// <summary>A reference's points, found again in a later frame.</summary>
/// <param name="Pairs">Those that move as one: x and y in the reference, then in the frame.</param>
/// <param name="FrameFromReference">About where the reference's picture lies in the frame.</param>
/// <param name="Kept">The pairs' share of the points that could have been found.</param>
/// <param name="Agreement">Their share of the points that were.</param>
internal sealed record Correspondences(Vector4[] Pairs, Matrix3x2 FrameFromReference, double Kept, float Agreement);

/// <summary>A frame's picture and the corners of its background.</summary>
internal sealed class ReferenceFrame(Mat picture, Point2f[] corners, int frame, BackgroundOptions options) : IDisposable
{
    private static readonly Size Patch = new(15, 15);

    public int Frame => frame;

    /// <summary>Null for a picture with too little background in it.</summary>
    public static ReferenceFrame? Of(Mat grey, int frame, Rect performer, BackgroundOptions options) =>
        Corners.Find(grey, performer, options) is var corners && corners.Length >= options.LeastPoints
            ? new(grey.Clone(), corners, frame, options)
            : null;

    /// <summary>Whether its patches still look the same, and enough of it is in view, when it lies so.</summary>
    public bool Serves(Matrix3x2 frameFromReference)
    {
        var middle = new Vector2(picture.Width, picture.Height) / 2;
        return Math.Abs(frameFromReference.M11 - 1) < 0.05 && Math.Abs(frameFromReference.M12) < 0.06
            && ((Vector2.Transform(middle, frameFromReference) - middle) / middle).Length() < 0.45;
    }

    /// <summary>
    /// Passers-by and captions are outvoted: only the largest group of points that one homography explains is kept.
    /// </summary>
    public Correspondences? Find(Mat grey, Matrix3x2 expected, Rect performer)
    {
        var inView = new Rect(4, 4, grey.Width - 8, grey.Height - 8);
        (Point2f From, Point2f To)[] sought = [.. corners.Select(corner => (From: corner, To: Vector2.Transform(new(corner.X, corner.Y), expected)))
            .Select(pair => (pair.From, To: new Point2f(pair.To.X, pair.To.Y)))
            .Where(pair => inView.Contains(pair.To.ToPoint()) && !performer.Contains(pair.To.ToPoint()))];
        if (sought.Length < options.LeastPoints)
        {
            return null;
        }

        Point2f[] places = [.. sought.Select(pair => pair.To)];
        Cv2.CalcOpticalFlowPyrLK(picture, grey, [.. sought.Select(pair => pair.From)], ref places,
            out var status, out var differences, Patch, 3, flags: OpticalFlowFlags.UseInitialFlow);
        int[] followed = [.. Enumerable.Range(0, sought.Length)
            .Where(index => status[index] != 0 && differences[index] < options.HiddenDifference)];
        if (followed.Length < options.LeastPoints)
        {
            return null;
        }

        using var mask = new Mat<byte>();
        using var homography = Cv2.FindHomography(
            followed.Select(index => new Point2d(sought[index].From.X, sought[index].From.Y)),
            followed.Select(index => new Point2d(places[index].X, places[index].Y)),
            HomographyMethods.Ransac, options.InlierPixels, mask);
        var agrees = homography.Empty() ? [] : mask.ToArray();
        Vector4[] pairs = [.. followed.Zip(agrees).Where(pair => pair.Second != 0).Select(pair => pair.First)
            .Select(index => new Vector4(sought[index].From.X, sought[index].From.Y, places[index].X, places[index].Y))];
        return pairs.Length < options.LeastPoints ? null : new(
            [.. pairs.Where((_, index) => index * options.MostPairs % pairs.Length < options.MostPairs)],
            Similarity(pairs), (double)pairs.Length / sought.Length, (float)pairs.Length / followed.Length);
    }

    public void Dispose() => picture.Dispose();

    /// <summary>The least-squares turn, scale and shift, which in complex numbers is one division.</summary>
    private static Matrix3x2 Similarity(Vector4[] pairs)
    {
        var mean = pairs.Aggregate(Vector4.Add) / pairs.Length;
        var centred = pairs.Select(pair => pair - mean).ToArray();
        var factor = centred.Aggregate(Complex.Zero, (sum, pair) => sum + new Complex(pair.Z, pair.W) * new Complex(pair.X, -pair.Y))
            / centred.Sum(pair => pair.X * pair.X + pair.Y * pair.Y);
        var (cos, sin) = ((float)factor.Real, (float)factor.Imaginary);
        return Matrix3x2.CreateTranslation(-mean.X, -mean.Y) * new Matrix3x2(cos, sin, -sin, cos, mean.Z, mean.W);
    }
}
