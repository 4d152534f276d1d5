using MathNet.Numerics.Statistics;
using MocapWeb.Domain;
using MocapWeb.Vision.Imaging.Foreground;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>
/// Tells the figure's pixels from the rest: by its colours, as Loy and others do, and before a fixed camera also by where the
/// background is hidden. The colours are those of whatever moves, or of what fills the user's box.
/// </summary>
internal sealed class ForegroundModel
{
    private const int LeastAreaPixels = 12;

    private readonly FeatureOptions options;
    private readonly Size size;
    private readonly MedianBackground? background;
    private readonly float[] odds;

    /// <summary>Where the background is never seen, since the figure always stands before it.</summary>
    private readonly bool[]? covered;

    /// <exception cref="BadInputException">There is no box, and motion does not show which is the figure.</exception>
    public ForegroundModel(FrameSamples samples, DrawnBox? drawn, FeatureOptions options)
    {
        (Samples, Drawn, this.options, size) = (samples, drawn, options, new(samples.Size.Width, samples.Size.Height));
        var moves = FixedCamera.Moves([.. samples.Pictures.Where((_, index) => index % 3 == 0)], samples.Size);
        if (moves && drawn is null)
        {
            throw new BadInputException($"The camera moves, so motion does not show which is the figure. {FigureBox.Advice}");
        }

        var median = moves ? null : new MedianBackground(samples, options);
        var figure = drawn is var (_, boxed, box) ? Cut(samples, boxed, box) : Moving(samples, median!);
        (Colours, Area, Height) = (figure.Colours, figure.Area, figure.Height);
        if (median is null)
        {
            // The samples hold the figure too, which bounds the odds by its share of the picture.
            var scale = Math.Max(1, 3 * options.TellingOdds * Area / (size.Width * size.Height));
            odds = [.. Colours.OddsAgainst(samples.Pictures.Aggregate(new ColourHistogram(), (all, picture) => all.Add(picture, _ => true)))
                .Select(ratio => ratio * scale)];
            return;
        }

        // Where the figure lingers, the median is the figure. The samples that look less like it show what is behind.
        bool[] busy = [.. Enumerable.Range(0, size.Width * size.Height)
            .Select(pixel => samples.Pictures.Count(picture => median.Differs(picture, pixel)) >= 2)];
        var quiet = new ColourHistogram().Add(median.Rgb, pixel => !busy[pixel]);
        odds = Colours.OddsAgainst(quiet);
        background = new(samples, options, (picture, pixel) =>
            OddsAt(median.Rgb, pixel) is var usual && usual > options.TellingOdds / 2 && OddsAt(picture, pixel) < usual / 3);
        figure = drawn is null ? Moving(samples, background) : figure;
        (Colours, Area, Height) = (figure.Colours, figure.Area, figure.Height);
        odds = Colours.OddsAgainst(quiet);
        covered = Covered(background.Rgb, figure.Boxes);
    }

    public FrameSamples Samples { get; }

    public DrawnBox? Drawn { get; }

    public Size Size => size;

    public ColourHistogram Colours { get; }

    /// <summary>As is usual for the figure, in the samples' pixels.</summary>
    public float Area { get; }

    public float Height { get; }

    public bool CameraIsStill => background is not null;

    /// <summary>255 on the figure and 0 off it, for every so many pixels of a part of a frame.</summary>
    /// <param name="isNear">Whether the figure is known to be in that part, so that less evidence will do.</param>
    public Mat Mask(byte[] rgb, Rect part, int step, bool isNear) => BinaryMask.Of(size, part, step, pixel => OddsAt(rgb, pixel) is var ratio && (
        background is null ? ratio > (isNear ? options.PossibleOdds : options.TellingOdds)
        : covered![pixel] ? ratio > options.TellingOdds / 3
        : ratio > options.PossibleOdds && background.IsHiddenIn(rgb, pixel)));

    private float OddsAt(byte[] rgb, int pixel) => odds[ColourHistogram.BinOf(rgb, pixel)];

    /// <summary>The largest thing that hides the background in each sample.</summary>
    private ForegroundSamples Moving(FrameSamples samples, MedianBackground behind)
    {
        var (colours, found) = (new ColourHistogram(), new List<Blob>());
        foreach (var picture in samples.Pictures)
        {
            using var mask = BinaryMask.Of(size, new(default, size), 1, pixel => behind.IsHiddenIn(picture, pixel));
            if (BlobFinder.Find(mask, size.Height / 3f, 1) is [{ Area: >= LeastAreaPixels } blob, ..])
            {
                var (hidden, box) = (mask.AsSpan<byte>().ToArray(), BlobFinder.Around(blob, 0));
                colours.Add(picture, pixel => hidden[pixel] > 0 && box.Contains(pixel % size.Width, pixel / size.Width));
                found.Add(blob);
            }
        }

        return found.Count > 0
            ? new(colours, found.Select(blob => blob.Area).Percentile(75), found.Select(blob => blob.LongSide).Percentile(75),
                [.. found.Select(blob => BlobFinder.Around(blob, (int)blob.LongSide / 8))])
            : throw new BadInputException($"Nothing moves in the video, so the figure could not be found. {FigureBox.Advice}");
    }

    /// <summary>What GrabCut finds in the box, or else the box's middle.</summary>
    private ForegroundSamples Cut(FrameSamples samples, byte[] rgb, Rect box)
    {
        const int Rounds = 3;
        var near = Rect.Inflate(box, box.Height / 2 + 4, box.Height / 4 + 4) & new Rect(default, size);
        using Mat picture = samples.ToMat(rgb), labels = new(size, MatType.CV_8UC1, Scalar.Black), part = picture[near];
        using Mat partLabels = new(), outside = new(), inside = new();
        if (box.Width * box.Height >= LeastAreaPixels)
        {
            Cv2.SetTheRNG(1);
            Cv2.GrabCut(part, partLabels, box - near.Location, outside, inside, Rounds, GrabCutModes.InitWithRect);
            labels[near] = partLabels;
        }

        var kinds = labels.AsSpan<byte>().ToArray();
        var colours = new ColourHistogram().Add(rgb, pixel => (GrabCutClasses)kinds[pixel] is GrabCutClasses.PR_FGD);
        if (colours.Total <= box.Width * box.Height / 50)
        {
            var middle = Rect.Inflate(box, -box.Width / 4, -box.Height / 8);
            colours.Add(rgb, pixel => middle.Contains(pixel % size.Width, pixel / size.Width));
        }

        return new(colours, colours.Total, Math.Max(box.Width, box.Height), [box]);
    }

    /// <summary>The patches of the background that have the figure's colours and lie largely where it usually is.</summary>
    private bool[] Covered(byte[] behind, Rect[] boxes)
    {
        const double LeastShare = 0.5;
        using Mat mask = BinaryMask.Of(size, new(default, size), 1, pixel => OddsAt(behind, pixel) > options.TellingOdds), labelled = new();
        var patches = new (int All, int Frequented)[Cv2.ConnectedComponents(mask, labelled)];
        var labels = labelled.AsSpan<int>().ToArray();
        foreach (var (pixel, label) in labels.Index())
        {
            var place = new Point(pixel % size.Width, pixel / size.Width);
            patches[label] =
                (patches[label].All + boxes.Length, patches[label].Frequented + (label > 0 ? boxes.Count(box => box.Contains(place)) : 0));
        }

        return [.. labels.Select(label => label > 0 && patches[label].Frequented > LeastShare * patches[label].All)];
    }

    /// <param name="Boxes">Where it was seen.</param>
    private sealed record ForegroundSamples(ColourHistogram Colours, float Area, float Height, Rect[] Boxes);
}
