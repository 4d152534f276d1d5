using System.Drawing;
using System.Numerics;
using MocapWeb.Vision.Imaging.Foreground;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>The edges inside a silhouette, where one limb passes before another, in four directions.</summary>
internal sealed class InnerEdges
{
    private const int Side = SilhouetteRoi.Side;

    /// <summary>A step of this many RGB levels across two cells is half an edge.</summary>
    private const float HalfEdge = 35;

    /// <summary>From a cell to its neighbour at 0, 45, 90 and 135 degrees.</summary>
    private static readonly int[] Steps = [1, Side + 1, Side, Side - 1];

    private readonly sbyte[] strengths = new sbyte[4 * Side * Side];

    /// <summary>The direction nearest to a vector's, either way along it.</summary>
    public static int DirectionOf(Vector2 across) =>
        Math.Abs(across.X) > 2.414f * Math.Abs(across.Y) ? 0 : Math.Abs(across.Y) > 2.414f * Math.Abs(across.X) ? 2 : across.X * across.Y > 0 ? 1 : 3;

    /// <summary>Up to 1 where the colour changes in this direction and not at right angles to it; 0 where it is even, and near the outline.</summary>
    public float At(int x, int y, int direction) => strengths[4 * (y * Side + x) + direction] / 100f;

    public void Find(byte[] rgb, UInt128[] person, Rectangle box)
    {
        Array.Clear(strengths);
        Span<float> changes = stackalloc float[4];
        for (var y = box.Top; y < box.Bottom; y++)
        {
            var inside = person[y - 1] & person[y] & person[y + 1];
            for (inside &= inside << 1 & inside >> 1; inside != 0; inside &= inside - 1)
            {
                var cell = y * Side + (int)UInt128.TrailingZeroCount(inside);
                for (var direction = 0; direction < 4; direction++)
                {
                    var step = Vector3.Distance(RgbPixels.At(rgb, cell + Steps[direction]), RgbPixels.At(rgb, cell - Steps[direction]));
                    changes[direction] = step / (step + HalfEdge);
                }

                for (var direction = 0; direction < 4; direction++)
                {
                    strengths[4 * cell + direction] = (sbyte)(100 * (changes[direction] - changes[direction ^ 2]));
                }
            }
        }
    }
}
