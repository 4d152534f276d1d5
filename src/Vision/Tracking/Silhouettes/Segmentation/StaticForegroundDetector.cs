using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>
/// Finds a performer by colour where subtraction cannot: in the places that they seldom or never leave. A pixel is theirs if its
/// colour is commoner among the things that move than in the background to either side, and it is joined to something that moves.
/// </summary>
internal sealed class StaticForegroundDetector
{
    /// <summary>The background's colours are counted in this many level bands.</summary>
    private const int Bands = 32;

    /// <summary>Shares that are added to the histograms. The first is larger, so that a colour which neither knows is the performer's.</summary>
    private const float MovingFloor = 0.002f, BackgroundFloor = 0.0003f;

    private const float LeastOdds = 2;

    /// <summary>In heights of the region that moves: the travel that waving arms can seem to make, that of a shuffle, and two margins.</summary>
    private const double MostTravel = 0.9, LongestShuffle = 0.25, CloseMargin = 0.02, WideMargin = 0.12;

    private readonly BackgroundModel median;
    private readonly byte[] moves;
    private readonly float[] moving;
    private readonly bool[][] isPerformer;
    private readonly Rect reach, zone;
    private readonly double travel;

    /// <param name="reach">About all that moves.</param>
    private StaticForegroundDetector(BackgroundModel median, byte[] moves, float[] moving, Rect reach, double marginShare, double travel)
    {
        (this.median, this.moves, this.moving, this.reach, this.travel) = (median, moves, moving, reach, travel);
        var margin = (int)(marginShare * reach.Height) + 2;
        var top = Math.Max(0, reach.Top - 2 * margin);
        zone = Rect.FromLTRB(Math.Max(0, reach.Left - margin), top, Math.Min(Width, reach.Right + margin), StaysInPlace ? Height : reach.Bottom);
        isPerformer = [.. Enumerable.Range(0, Bands).Select(PerformerColours)];
    }

    /// <summary>Whether a part of the performer may never move at all.</summary>
    public bool StaysInPlace => travel <= MostTravel;

    /// <summary>Whether what moves stays too close together to be taking steps.</summary>
    public bool IsPlanted => travel <= LongestShuffle;

    private int Width => median.Size.Width;

    private int Height => median.Size.Height;

    /// <summary>Null if nothing moves.</summary>
    public static StaticForegroundDetector? Find(BackgroundModel median, FrameSamples samples, MaskOptions options)
    {
        var (moves, colours, boxes) = (new byte[median.Rgb.Length / 3], new ColourHistogram(), new List<(Rect Box, int Area)>());
        using var silhouette = new Silhouette(median.Size, options);
        foreach (var picture in samples.Few(16))
        {
            median.Compare(picture, silhouette.Labels);
            silhouette.KeepThePerformer(isNoisy: true);
            var box = silhouette.Box;
            boxes.AddRange(silhouette.AreaPixels > 0 ? [(new(box.X, box.Y, box.Width, box.Height), silhouette.AreaPixels)] : []);
            foreach (var pixel in silhouette.Pixels(Label.Person))
            {
                moves[pixel] = 1;
                colours.Add(ColourHistogram.BinOf(picture, pixel));
            }
        }

        if (boxes.Count == 0)
        {
            return null;
        }

        Rect[] large = [.. boxes.Where(found => 4 * found.Area >= boxes.Max(other => other.Area)).Select(found => found.Box)];
        var reach = large.Aggregate(Rect.Union);
        var travel = Math.Min(large.Max(box => box.Left) - reach.Left, reach.Right - large.Min(box => box.Right));
        return new(median, moves, colours.Shares(), reach, CloseMargin, (double)travel / reach.Height);
    }

    /// <summary>For a performer who is mostly still and may stand beside what moves: the region widens to take in what each round finds.</summary>
    public StaticForegroundDetector Widened(byte[] picture)
    {
        var widened = new StaticForegroundDetector(median, moves, moving, reach, WideMargin, travel);
        for (var round = 0; round < 2; round++)
        {
            using var cover = Mat.FromPixelData(Height, Width, MatType.CV_8UC1, widened.CoverIn(picture));
            var grown = reach.Union(Cv2.BoundingRect(cover) is { Width: > 0 } found ? found : reach);
            widened = new(median, moves, moving, new(grown.X, reach.Y, grown.Width, reach.Height), WideMargin, travel);
        }

        return widened;
    }

    /// <summary>255 on the performer and just around them, 0 elsewhere.</summary>
    public byte[] CoverIn(byte[] picture)
    {
        using var found = new Mat(zone.Height, zone.Width, MatType.CV_8UC1);
        var cells = found.AsSpan<byte>();
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = isPerformer[(zone.Y + cell / zone.Width) * Bands / Height][ColourHistogram.BinOf(picture, PixelOf(cell))]
                ? Label.Person
                : Label.Background;
        }

        Cv2.MedianBlur(found, found, 3);
        Cv2.Dilate(found, found, null);
        using var numbered = new Mat();
        var votes = new int[Cv2.ConnectedComponents(found, numbered)];
        var pieces = numbered.AsSpan<int>();
        for (var cell = 0; cell < pieces.Length; cell++)
        {
            votes[pieces[cell]] += pieces[cell] > 0 ? moves[PixelOf(cell)] : 0;
        }

        var (cover, most) = (new byte[moves.Length], votes.Max());
        for (var cell = 0; cell < pieces.Length; cell++)
        {
            cover[PixelOf(cell)] = 10 * votes[pieces[cell]] > most ? Label.Person : Label.Background;
        }

        return cover;
    }

    private int PixelOf(int cell) => (zone.Y + cell / zone.Width) * Width + zone.X + cell % zone.Width;

    private bool[] PerformerColours(int band)
    {
        var (background, hasFlanks) = (new ColourHistogram(), StaysInPlace && Width - zone.Width > reach.Height / 4);
        for (var y = Math.Max(0, (2 * band - 1) * Height / (2 * Bands)); y < Math.Min(Height, (2 * band + 3) * Height / (2 * Bands) + 1); y++)
        {
            for (var x = Math.Max(0, zone.Left - 2 * reach.Height); x < Math.Min(Width, zone.Right + 2 * reach.Height); x++)
            {
                if (hasFlanks ? x < zone.Left || x >= zone.Right : moves[y * Width + x] == 0)
                {
                    background.Add(ColourHistogram.BinOf(median.Rgb, y * Width + x));
                }
            }
        }

        return [.. background.Shares()
            .Select((share, bin) => background.Total > 0 && moving[bin] + MovingFloor > LeastOdds * (share + BackgroundFloor))];
    }
}
