using System.Drawing;
using System.Numerics;
using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>
/// A square about the silhouette, at a size that does not depend on the video's: all that fitting sees of a frame. It can be filled again.
/// </summary>
internal sealed class SilhouetteRoi
{
    /// <summary>In cells, so that a row is one 128-bit number.</summary>
    public const int Side = 128;

    /// <summary>A standing person's silhouette covers about this share of their height squared.</summary>
    private const float UsualArea = 0.16f;

    private const float UsualHeightCells = 80, LongestCells = 108, RimPixels = 0.95f;

    /// <summary>Hundredths of the evidence that a person's pixel gives. A shadow may hide a limb.</summary>
    private const int ShadowEvidence = -50;

    private readonly byte[] rgb = new byte[3 * Side * Side];

    public int Frame { get; private set; }

    /// <summary>The place of the square's corner, in the silhouette's pixels.</summary>
    public Vector2 Origin { get; private set; }

    public float PixelsACell { get; private set; }

    /// <summary>About the silhouette, in cells.</summary>
    public Rectangle Box { get; private set; }

    public Vector2 Centroid { get; private set; }

    /// <summary>The standing height that the silhouette's area suggests, in cells.</summary>
    public float RoughHeight { get; private set; }

    public BodyScale RoughScale => new(RoughHeight) { Rim = RimPixels / (RoughHeight * PixelsACell) };

    /// <summary>Whether the picture's edge cuts the silhouette.</summary>
    public bool IsCut { get; private set; }

    /// <summary>For each cell, from 100 on the person to -100 on background; 0 outside the picture.</summary>
    public sbyte[] Evidence { get; } = new sbyte[Side * Side];

    /// <summary>Bit x of row y is set where the evidence is for the person.</summary>
    public UInt128[] Person { get; } = new UInt128[Side];

    /// <summary>Likewise where the cell is inside the picture.</summary>
    public UInt128[] Shown { get; } = new UInt128[Side];

    /// <summary>
    /// For each cell on the person, a <see cref="ColourHistogram"/> bin of brightness and hue, which shading changes less than it does RGB.
    /// </summary>
    public short[] Colours { get; } = new short[Side * Side];

    public InnerEdges Edges { get; } = new();

    public List<Vector2> Tips { get; } = [];

    public TenPartModel ToCells(in TenPartModel inPixels) => inPixels.Mapped(1 / PixelsACell, -Origin / PixelsACell);

    public TenPartModel ToPixels(in TenPartModel inCells) => inCells.Mapped(PixelsACell, Origin);

    public Vector2 ToPixels(Vector2 cell) => Origin + cell * PixelsACell;

    public SilhouetteRoi Fill(Silhouette silhouette)
    {
        var (box, size) = (silhouette.Box, silhouette.Size);
        var height = Math.Clamp(MathF.Sqrt(silhouette.AreaPixels / UsualArea), 0.75f * box.Height, 1.8f * Math.Max(box.Width, box.Height));
        var scale = Math.Max(height / UsualHeightCells, Math.Max(box.Width, box.Height) / LongestCells);

        // A figure that is nearly the right size keeps its own pixels.
        (Frame, PixelsACell) = (silhouette.Frame, scale is > 0.7f and < 1 ? 1 : scale);
        Origin = Vector2.Round(new Vector2(box.Left + box.Right, box.Top + box.Bottom) / 2 - new Vector2(Side * PixelsACell / 2));
        var (corner, opposite) =
            ((new Vector2(box.Left, box.Top) - Origin) / PixelsACell, (new Vector2(box.Right, box.Bottom) - Origin) / PixelsACell);
        Box = Rectangle.FromLTRB((int)corner.X, (int)corner.Y, (int)MathF.Ceiling(opposite.X), (int)MathF.Ceiling(opposite.Y));
        (RoughHeight, IsCut) = (height / PixelsACell, box.Left == 0 || box.Top == 0 || box.Right == size.Width || box.Bottom == size.Height);
        Sample(silhouette);
        Edges.Find(rgb, Person, Box);
        ContourTips.Find(Person, Box, RoughHeight, Tips);
        return this;
    }

    private static int Hue(int difference, int sum) => Math.Clamp(128 + 330 * difference / (sum + 60), 0, 255);

    /// <summary>Each cell is the mean of four points.</summary>
    private void Sample(Silhouette silhouette)
    {
        var (size, sum, near) = (silhouette.Size, Vector3.Zero, Rectangle.Inflate(Box, 8, 8));
        for (var y = 0; y < Side; y++)
        {
            (Person[y], Shown[y]) = (0, 0);
            for (int x = 0, cell = y * Side; x < Side; x++, cell++)
            {
                var (first, last) = (ToPixels(new Vector2(x + 0.25f, y + 0.25f)), ToPixels(new Vector2(x + 0.75f, y + 0.75f)));
                var isShown = first.X >= 0 && first.Y >= 0 && last.X < size.Width && last.Y < size.Height;
                Shown[y] |= isShown ? UInt128.One << x : 0;
                Evidence[cell] = (sbyte)(isShown ? -100 : 0);
                if (!isShown || !near.Contains(x, y))
                {
                    continue;
                }

                var (evidence, colour) = (0, Vector3.Zero);
                for (var corner = 0; corner < 4; corner++)
                {
                    var pixel = (int)(corner < 2 ? first : last).Y * size.Width + (int)(corner % 2 == 0 ? first : last).X;
                    evidence += silhouette.Labels[pixel] switch { Label.Person => 100, Label.Shadow => ShadowEvidence, _ => -100 };
                    colour += RgbPixels.At(silhouette.Rgb, pixel) / 4;
                }

                var (red, green, blue) = (rgb[3 * cell], rgb[3 * cell + 1], rgb[3 * cell + 2]) = ((byte)colour.X, (byte)colour.Y, (byte)colour.Z);
                var total = red + green + blue;
                Colours[cell] = (short)ColourHistogram.BinOf((int)(6 * MathF.Sqrt(total)), Hue(red - green, total), Hue(blue - green, total));
                Evidence[cell] = (sbyte)(evidence / 4);
                if (evidence >= 0)
                {
                    Person[y] |= UInt128.One << x;
                    sum += new Vector3(x + 0.5f, y + 0.5f, 1);
                }
            }
        }

        Centroid = sum.Z > 0 ? sum.AsVector2() / sum.Z : new(Side / 2);
    }
}
