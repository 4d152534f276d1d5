using System.Drawing;
using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>Contour analysis: the outline's sharpest outward corners, which is where hands, feet and the head are.</summary>
internal static class ContourTips
{
    private const int Most = 7;

    /// <summary>A straight outline fills half of a window about it, and a tip less than this.</summary>
    private const float MostFilled = 0.4f;

    /// <summary>Half the window's side, in heights.</summary>
    private const float Window = 0.08f;

    /// <summary>The sharpest come first.</summary>
    public static void Find(UInt128[] person, Rectangle box, float heightCells, List<Vector2> tips)
    {
        const int Side = SilhouetteRoi.Side;
        var (reach, count) = (Math.Clamp((int)(Window * heightCells), 2, 9), 0);

        // Each corner as its filled cells above its own cell's number, so that sorting puts the sharpest first.
        Span<int> corners = stackalloc int[1024];
        for (var y = box.Top; y < box.Bottom; y++)
        {
            for (var rim = person[y] & ~(person[y - 1] & person[y + 1] & person[y] << 1 & person[y] >> 1); rim != 0; rim &= rim - 1)
            {
                var (x, filled) = ((int)UInt128.TrailingZeroCount(rim), 0);
                for (var row = Math.Max(0, y - reach); row <= Math.Min(Side - 1, y + reach); row++)
                {
                    filled += BitOperations.PopCount((uint)(person[row] >> Math.Max(0, x - reach)) & (2u << 2 * reach) - 1);
                }

                if (filled < MostFilled * (2 * reach + 1) * (2 * reach + 1) && count < corners.Length)
                {
                    corners[count++] = filled * Side * Side + y * Side + x;
                }
            }
        }

        corners[..count].Sort();
        tips.Clear();
        foreach (var corner in corners[..count])
        {
            var (tip, isNew) = (new Vector2(corner % Side + 0.5f, corner / Side % Side + 0.5f), tips.Count < Most);
            foreach (var other in tips)
            {
                isNew &= Vector2.Distance(tip, other) > 1.5f * reach;
            }

            if (isNew)
            {
                tips.Add(tip);
            }
        }
    }
}
