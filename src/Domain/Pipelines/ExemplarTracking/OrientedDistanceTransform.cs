using System.Numerics;
using System.Runtime.Intrinsics;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Domain.ExemplarTracking;

/// <summary>
/// One shape's edge elements, laid out so that a single look finds the nearest one of the same colour whose direction differs
/// by less than about 45°. Each cell holds a distance in its high bits and an index in its low, so the least value is the match.
/// </summary>
internal sealed class OrientedDistanceTransform
{
    /// <summary>What an element with no match counts for, in the window's pixels: the paper's max B.</summary>
    public const int UnmatchedPixels = 10;

    private const int CellPixels = 2, Reach = 8, Side = FigureWindow.Side / CellPixels + 2 * Reach;
    private const int Directions = 8, TurnsADirection = 256 / Directions;
    private const int IndexBits = 10, StepsAPixel = 4;

    private static readonly Vector256<ushort>[] Cone = [.. Enumerable.Range(-Reach, 2 * Reach).Select(down => Vector256.Create([.. Enumerable
        .Range(-Reach, 2 * Reach)
        .Select(right => double.Hypot(right, down) is < Reach - 0.2 and var cells
            ? (ushort)((int)(cells * CellPixels * StepsAPixel) << IndexBits) : ushort.MaxValue)]))];

    private readonly ushort[] cells = new ushort[EdgeElement.Regions * Directions * Side * Side];

    public EdgeElement[] Shape { get; private set; } = [];

    public void Lay(EdgeElement[] shape)
    {
        Shape = shape;
        Array.Fill(cells, ushort.MaxValue);
        for (var index = 0; index < Math.Min(shape.Length, EdgeElement.Most); index++)
        {
            for (var region = 0; region < EdgeElement.Regions; region++)
            {
                for (var side = 0; side < 2 && (shape[index].Resembles >> region & 1) == 1; side++)
                {
                    var corner = CellOf(shape[index], region, shape[index].Turn / TurnsADirection + side) - Reach * (Side + 1);
                    for (var row = 0; row < Cone.Length; row++)
                    {
                        var line = cells.AsSpan(corner + row * Side, 2 * Reach);
                        Vector256.Min(Vector256.Create<ushort>(line), Cone[row] | Vector256.Create((ushort)index)).CopyTo(line);
                    }
                }
            }
        }
    }

    public EdgeElement? Match(EdgeElement element) => Look(element) is var cell and not ushort.MaxValue ? Shape[cell & EdgeElement.Most] : null;

    /// <summary>From another shape's elements to their matches here.</summary>
    public Mismatch From(ReadOnlySpan<EdgeElement> other)
    {
        var (upper, lower, upperCount) = (0, 0, 0);
        foreach (var element in other)
        {
            var steps = Math.Min(Look(element) >> IndexBits, UnmatchedPixels * StepsAPixel);
            if (element.Y < FigureWindow.Side / 2)
            {
                (upper, upperCount) = (upper + steps, upperCount + 1);
            }
            else
            {
                lower += steps;
            }
        }

        return new(new Vector2(upper, lower) / StepsAPixel, new(upperCount, other.Length - upperCount));
    }

    private ushort Look(EdgeElement element) => cells[CellOf(element, element.Region, (element.Turn + TurnsADirection / 2) / TurnsADirection)];

    private static int CellOf(EdgeElement element, int region, int direction) =>
        ((region * Directions + direction % Directions) * Side + element.Y / CellPixels + Reach) * Side + element.X / CellPixels + Reach;
}

/// <summary>Distances between matched elements, summed for the upper and the lower half of the window: X and Y.</summary>
internal readonly record struct Mismatch(Vector2 Pixels, Vector2 Count)
{
    /// <summary>The paper's C = A B + (1 − A) max B, for a share A of elements matched at a mean distance B.</summary>
    public Vector2 Mean => (Pixels + new Vector2(OrientedDistanceTransform.UnmatchedPixels)) / (Count + Vector2.One);

    public static Mismatch operator +(Mismatch a, Mismatch b) => new(a.Pixels + b.Pixels, a.Count + b.Count);
}
