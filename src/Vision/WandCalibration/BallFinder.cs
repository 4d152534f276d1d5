using System.Drawing;
using System.Numerics;
using MocapWeb.Vision.Imaging.Matching;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.WandCalibration;

/// <summary>Finds every ball in RGB frames of one size: patches of one vivid colour, or of white, that fill an ellipse.</summary>
internal sealed class BallFinder(Size size, WandDetectionOptions options)
{
    /// <summary>Video keeps colour for every second pixel each way, so no more are looked at.</summary>
    private const int Stride = 2;

    private readonly int columns = size.Width / Stride, rows = size.Height / Stride;
    private readonly bool[] taken = new bool[size.Width / Stride * (size.Height / Stride)];
    private readonly List<int> cells = [];

    public Ball[] Find(VideoFrame frame)
    {
        ReadOnlySpan<byte> rgb = frame.Pixels;
        var balls = new List<Ball>();
        Array.Clear(taken);
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                if (HueAt(rgb, column, row) is { } hue && !taken[row * columns + column] && Flood(rgb, row * columns + column, hue) is var mean
                    && cells.Count >= options.LeastCells && Measure(frame, mean) is { } ball)
                {
                    balls.Add(ball);
                }
            }
        }

        // A glint on a ball is no second ball.
        return [.. balls.Where(
            ball => !balls.Exists(other => other.Radius > ball.Radius && Vector2.Distance(other.Place, ball.Place) < other.Radius))];
    }

    private Vector2? HueAt(ReadOnlySpan<byte> rgb, int column, int row)
    {
        var at = 3 * Stride * (row * size.Width + column);
        int red = rgb[at], green = rgb[at + 1], blue = rgb[at + 2];
        int most = Math.Max(red, Math.Max(green, blue)), least = Math.Min(red, Math.Min(green, blue));
        var isVivid = most - least >= options.LeastChroma && most - least >= options.LeastSaturation * most;
        return least >= options.WhiteLevel ? Vector2.Zero
            : isVivid ? Vector2.Normalize(new(2 * red - green - blue, 1.732f * (green - blue))) : null;
    }

    /// <summary>
    /// Gathers the cells of a patch, and gives their mean hue. Each is held against the mean so far, as the first lies on the blurred edge.
    /// </summary>
    private Vector2 Flood(ReadOnlySpan<byte> rgb, int first, Vector2 sum)
    {
        cells.Clear();
        cells.Add(first);
        taken[first] = true;
        for (var next = 0; next < cells.Count; next++)
        {
            var ((row, column), mean) = (Math.DivRem(cells[next], columns), sum / cells.Count);
            foreach (var (x, y) in (ReadOnlySpan<(int, int)>)[(column - 1, row), (column + 1, row), (column, row - 1), (column, row + 1)])
            {
                if (x >= 0 && y >= 0 && x < columns && y < rows && !taken[y * columns + x]
                    && HueAt(rgb, x, y) is { } hue && Ball.AreAlike(hue, mean))
                {
                    (taken[y * columns + x], sum) = (true, sum + hue);
                    cells.Add(y * columns + x);
                }
            }
        }

        return sum / cells.Count;
    }

    private Ball? Measure(VideoFrame frame, Vector2 hue)
    {
        Vector2 PlaceOf(int cell) => Stride * new Vector2(cell % columns, cell / columns) + new Vector2(0.5f);
        if (cells.Count * Stride * Stride > float.Pi * MathF.Pow(options.LargestShare * float.Hypot(size.Width, size.Height), 2))
        {
            return null;
        }

        var centre = cells.Aggregate(Vector2.Zero, (sum, cell) => sum + PlaceOf(cell)) / cells.Count;
        var moments = cells.Select(cell => PlaceOf(cell) - centre)
            .Aggregate(Vector3.Zero, (sum, at) => sum + new Vector3(at * at, at.X * at.Y)) / cells.Count
            + new Vector3(1, 1, 0) * Stride * Stride / 12;

        // A filled ellipse's radii are twice its standard deviations.
        var (mean, half) = ((moments.X + moments.Y) / 2, float.Hypot((moments.X - moments.Y) / 2, moments.Z));
        var (major, minor) = (2 * MathF.Sqrt(mean + half), 2 * MathF.Sqrt(mean - half));
        if (major > options.MostStretch * minor || cells.Count * Stride * Stride < options.LeastFill * float.Pi * major * minor
            || !new RectangleF(major, major, size.Width - 2 * major, size.Height - 2 * major).Contains(centre.X, centre.Y))
        {
            return null;
        }

        var (place, reach) = (centre / frame.Scale, (3 * major + 8) / frame.Scale.X);
        var placeFromUnit = Matrix3x2.CreateScale(major, minor)
            * Matrix3x2.CreateRotation(MathF.Atan2(2 * moments.Z, moments.X - moments.Y) / 2) * (1 / frame.Scale.X);
        var picture = Picture.Of(frame, new(place.X - reach, place.Y - reach, 2 * reach, 2 * reach));
        var colour = new[] { Vector2.UnitX, Vector2.UnitY, -Vector2.UnitX, -Vector2.UnitY }
            .Aggregate(Vector4.Zero, (sum, side) => sum + picture.ColourAt(place + Vector2.TransformNormal(0.4f * side, placeFromUnit)));
        var saturation = 1 - Math.Min(colour.X, Math.Min(colour.Y, colour.Z)) / Math.Max(colour.X, Math.Max(colour.Y, colour.Z));
        return BallOutline.Centre(picture, place, placeFromUnit, 1 / frame.Scale.X) is { } exact
            ? new(exact, minor / frame.Scale.X, hue, saturation)
            : null;
    }
}
