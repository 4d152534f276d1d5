namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>
/// Background subtraction that leaves out cast shadows. Colour alone cannot tell them from clothes of the scenery's hue, so the
/// samples teach which dimmed colours are which: those in rows where the figure would otherwise have a gap are the performer's.
/// </summary>
internal sealed class Subtraction
{
    /// <summary>With less than this share in colours of its own, the figure is itself grey, or a shadow.</summary>
    private const double LeastColoured = 0.25;

    private readonly Backdrop backdrop;
    private readonly bool[] isWorn;

    public Subtraction(Backdrop backdrop, FrameSamples samples)
    {
        this.backdrop = backdrop;
        var (worn, cast, heights) = (new ColourCounts(), new ColourCounts(), new List<int>());
        using var silhouette = new Silhouette(backdrop.Size);
        var labels = new byte[silhouette.Labels.Length];
        foreach (var picture in samples.Few(12))
        {
            backdrop.Compare(picture, labels);
            labels.AsSpan().Replace(silhouette.Labels, Label.Shadow, Label.Person);
            silhouette.KeepThePerformer(isNoisy: true);
            if (silhouette.AreaPixels > 0)
            {
                heights.Add(silhouette.Box.Height);
                Learn(picture, labels, [.. silhouette.Pixels(Label.Person)], worn, cast);
            }
        }

        isWorn = [.. worn.Shares().Zip(cast.Shares(), (onBody, onScenery) => onBody * worn.Total > onScenery * cast.Total)];
        TypicalHeightPixels = heights.Order().ElementAtOrDefault(heights.Count / 2);
    }

    public int TypicalHeightPixels { get; }

    public void Classify(byte[] picture, Span<byte> labels)
    {
        backdrop.Compare(picture, labels);
        for (var pixel = 0; labels[pixel..].IndexOf(Label.Shadow) is >= 0 and var ahead; pixel++)
        {
            pixel += ahead;
            labels[pixel] = isWorn[ColourCounts.BinOf(picture, pixel)] ? Label.Person : Label.Shadow;
        }

        // A pixel on the outline mixes the performer with the scenery, and so passes for shadow.
        const byte Rim = Label.Person - 1;
        var width = backdrop.Size.Width;
        for (var pixel = width; labels[pixel..^width].IndexOf(Label.Shadow) is >= 0 and var ahead; pixel++)
        {
            pixel += ahead;
            var touches = Math.Max(Math.Max(labels[pixel - 1], labels[pixel + 1]), Math.Max(labels[pixel - width], labels[pixel + width])) == Label.Person;
            labels[pixel] = touches ? Rim : Label.Shadow;
        }

        labels.Replace(Rim, Label.Person);
    }

    /// <param name="figure">The pixels of the performer together with their shadow, in order.</param>
    private void Learn(byte[] picture, byte[] labels, int[] figure, ColourCounts worn, ColourCounts cast)
    {
        var width = backdrop.Size.Width;
        int[] coloured = [.. figure.Where(pixel => labels[pixel] == Label.Person)];
        var isGrey = coloured.Length < LeastColoured * figure.Length;
        var body = isGrey ? figure : coloured;
        var rows = coloured.CountBy(pixel => pixel / width).ToDictionary();
        var (top, bottom) = (figure[0] / width, body[^1] / width);
        int[] columns = [.. body.Select(pixel => pixel % width).Order()];
        var (middle, usualRow) = (columns[columns.Length / 2], body.Length / (bottom - top + 1.0));

        // Legs that end in no coloured shoes reach below the last coloured row, to about as far as a body is long for its area.
        bottom = Math.Max(bottom, top + (int)Math.Sqrt(figure.Count(pixel => Math.Abs(pixel % width - middle) < bottom - top) / 0.25));
        foreach (var pixel in figure)
        {
            var (x, y) = (pixel % width, pixel / width);
            var fillsGap = y <= bottom && rows.GetValueOrDefault(y) < 0.4 * usualRow && Math.Abs(x - middle) < 0.3 * (bottom - top);
            if (labels[pixel] != Label.Scenery)
            {
                (labels[pixel] == Label.Person || isGrey || fillsGap ? worn : cast).Add(ColourCounts.BinOf(picture, pixel));
            }
        }
    }
}
