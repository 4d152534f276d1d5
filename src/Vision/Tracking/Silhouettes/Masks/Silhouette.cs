using System.Drawing;
using OpenCvSharp;
using Point = OpenCvSharp.Point;
using Size = System.Drawing.Size;

namespace MocapWeb.Vision.Tracking.Silhouettes.Masks;

/// <summary>One frame with its pixels labelled, and the cleaning that leaves one performer in it.</summary>
internal sealed class Silhouette(Size size, MaskOptions options) : IDisposable
{
    private readonly Mat mask = new(size.Height, size.Width, MatType.CV_8UC1);

    /// <summary>The box in the latest frame that showed anybody.</summary>
    private Rectangle? lastPlace;

    /// <summary>The boxes of the figures beside the performer in the frame before.</summary>
    private Rectangle[] bystanders = [];

    public Size Size => size;

    public int Frame { get; set; }

    public byte[] Rgb { get; } = new byte[size.Width * size.Height * 3];

    /// <summary>A <see cref="Label"/> for each pixel.</summary>
    public byte[] Labels { get; } = new byte[size.Width * size.Height];

    public Rectangle Box { get; private set; }

    /// <summary>Null unless the user chose whom to follow.</summary>
    public FirstAppearance? FirstAppearance { get; init; }

    /// <summary>The box of each piece that is large enough to be a figure, the performer's among them.</summary>
    public Rectangle[] Candidates { get; private set; } = [];

    /// <summary>Zero if nobody is there.</summary>
    public int AreaPixels { get; private set; }

    /// <summary>The borders of the pieces and of the gaps in them, through their outermost pixels.</summary>
    public List<Point[]> Contours { get; } = [];

    /// <summary>Of all that is labelled a person, keeps the main piece and those close to it, and fills their flaws.</summary>
    public void KeepThePerformer(bool isNoisy)
    {
        Labels.AsSpan().Replace(mask.AsSpan<byte>(), Label.Shadow, Label.Background);
        if (isNoisy)
        {
            Cv2.MedianBlur(mask, mask, 3);
            Cv2.MorphologyEx(mask, mask, MorphTypes.Close, null);
        }

        Cv2.FindContours(mask, out var contours, out var links, RetrievalModes.CComp, ContourApproximationModes.ApproxSimple);
        Piece[] all = [.. contours.Select((points, index) => new Piece(index, points, links[index].Parent))];
        var least = Math.Max(options.LeastAreaPixels, Math.Pow(options.LeastSide * Math.Max(size.Width, size.Height), 2));
        var large = Array.FindAll(all, piece => piece.Parent < 0 && piece.Area >= least);
        var main = Choose(large);
        var kept = main is null ? [] : Gather(main, all);
        Candidates = Array.ConvertAll(large, piece => piece.Box);
        bystanders = [.. large.Except(kept).Select(piece => piece.Box)];
        Contours.Clear();
        Contours.AddRange(kept
            .Concat(all.Where(hole => kept.Exists(piece => piece.Index == hole.Parent) && hole.Area > options.LargestFlaw * main!.Area))
            .Select(piece => piece.Points));
        mask.SetTo(0);
        if (main is not null)
        {
            Cv2.DrawContours(mask, Contours, -1, Scalar.White, thickness: -1);
        }

        Box = main is null ? default : kept.Select(piece => piece.Box).Aggregate(Rectangle.Union);
        lastPlace = main is null ? lastPlace : Box;
        AreaPixels = Cv2.CountNonZero(mask);
        Labels.AsSpan().Replace(Label.Person, Label.Background);
        var filled = mask.AsSpan<byte>();
        for (var y = Box.Top; y < Box.Bottom; y++)
        {
            for (var pixel = y * size.Width + Box.Left; pixel < y * size.Width + Box.Right; pixel++)
            {
                Labels[pixel] |= filled[pixel];
            }
        }
    }

    /// <summary>The pixels within the box that have a label, in order.</summary>
    public IEnumerable<int> Pixels(byte label) =>
        Enumerable.Range(Box.Top, Box.Height).SelectMany(y => Enumerable.Range(y * size.Width + Box.Left, Box.Width))
            .Where(pixel => Labels[pixel] == label);

    public void Dispose() => mask.Dispose();

    private List<Piece> Gather(Piece main, Piece[] all)
    {
        var (kept, gap) = (new List<Piece> { main }, options.WidestGap * Math.Sqrt(main.Area));
        List<Piece> loose = [.. all.Where(piece => piece != main && piece.Parent < 0 && piece.Area >= options.LeastPiece * main.Area)];
        for (var index = 0; index < kept.Count; index++)
        {
            var reach = Rectangle.Inflate(kept[index].Box, (int)gap + 1, (int)gap + 1);
            var near = loose.FindAll(piece => piece.Box.IntersectsWith(reach) &&
                piece.Points.Any(point => Cv2.PointPolygonTest(kept[index].Points, point, measureDist: true) > -gap));
            kept.AddRange(near);
            loose.RemoveAll(near.Contains);
        }

        return kept;
    }

    /// <summary>When a picked person leaves, someone who was there beside them does not take their place.</summary>
    private Piece? Choose(Piece[] large)
    {
        var (place, loyalty) = (lastPlace ?? FirstAppearance?.Box ?? default, FirstAppearance is null ? options.Loyalty : options.PickedLoyalty);
        return large
            .Where(piece => FirstAppearance is null
                || Frame >= FirstAppearance.Frame && (piece.Box.IntersectsWith(place) || !bystanders.Any(piece.Box.IntersectsWith)))
            .MaxBy(piece => piece.Area * (piece.Box.IntersectsWith(place) ? loyalty : 1));
    }

    /// <param name="Parent">The piece that this is a hole in, or -1.</param>
    private sealed record Piece(int Index, Point[] Points, int Parent)
    {
        public double Area { get; } = Cv2.ContourArea(Points);

        public Rectangle Box { get; } = Cv2.BoundingRect(Points) is var box ? new(box.X, box.Y, box.Width, box.Height) : default;
    }
}
