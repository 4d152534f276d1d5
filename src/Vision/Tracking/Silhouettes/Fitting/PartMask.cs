using System.Numerics;
using System.Runtime.CompilerServices;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>The cells of a <see cref="SilhouetteRoi"/> that one part covers, as one run a row.</summary>
internal sealed class PartMask
{
    private const int Side = SilhouetteRoi.Side;

    /// <summary>The ends of each row's run, in 256ths of a cell.</summary>
    private readonly int[] lefts = new int[Side], rights = new int[Side];

    public int Top { get; private set; }

    /// <summary>Not included.</summary>
    public int Bottom { get; private set; }

    /// <summary>In heights, at the part's two joints. The trunk is an ellipse in section, and so depends on the facing.</summary>
    public static (float Start, float End) Radii(in TenPartModel model, Part part) => part switch
    {
        Part.Torso => float.Hypot(0.09f * model.Left.X, 0.066f * model.Forward.X) * model.BodyScale.Trunk is var radius ? (radius, radius) : default,
        Part.Head => (0.03f, float.Hypot(0.046f * model.Left.X, 0.054f * model.Forward.X) * model.BodyScale.Head),
        Part.LeftThigh or Part.RightThigh => (0.05f * model.BodyScale.Limbs, 0.036f * model.BodyScale.Limbs),
        Part.LeftShin or Part.RightShin => (0.036f * model.BodyScale.Limbs, 0.025f * model.BodyScale.Limbs),
        Part.LeftUpperArm or Part.RightUpperArm => (0.03f * model.BodyScale.Limbs, 0.025f * model.BodyScale.Limbs),
        _ => (0.025f * model.BodyScale.Limbs, 0.017f * model.BodyScale.Limbs),
    };

    /// <summary>From the ankle toward the toes: square to the shin, and of unit length.</summary>
    public static Vector3 Foot(in TenPartModel model, Vector3 shin) =>
        Vector3.Normalize(Vector3.Cross(shin + 0.5f * Vector3.UnitY, model.Left) + 1e-3f * model.Forward);

    /// <summary>The right end is not included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Left, int Right) Run(int y) => (Math.Max(lefts[y] + 128 >> 8, 0), Math.Min(rights[y] + 128 >> 8, Side));

    /// <param name="margin">Cells to add at each end.</param>
    public UInt128 Bits(int y, int margin = 0)
    {
        var (left, right) = Run(y);
        return right > left ? UInt128.MaxValue >> Math.Max(0, Side - right - margin) & UInt128.MaxValue << Math.Max(0, left - margin) : 0;
    }

    /// <summary>A shin carries its foot, a forearm its hand and the head its neck.</summary>
    public void Draw(in TenPartModel model, Part part, in PartState state)
    {
        var (height, start, end, along) = (model.BodyScale.Height, state.Start, model.End(part, state), state.Direction.AsVector2());
        var (first, last) = Radii(model, part);
        var rim = model.BodyScale.Rim * height;
        (first, last, along) = (first * height + rim, last * height + rim, along * height);
        var reach = Math.Max(Math.Max(first, last), 0.13f * height) + rim + 1;
        (Top, Bottom) = (Row(Math.Min(start.Y, end.Y) - reach), Row(Math.Max(start.Y, end.Y) + reach));
        lefts.AsSpan(Top, Bottom - Top).Fill(Side << 8);
        rights.AsSpan(Top, Bottom - Top).Clear();
        switch (part)
        {
            case Part.Torso:
                Capsule(start + along * ((first - rim) / height - 0.055f), first, end - along * ((last - rim) / height - 0.03f), last);
                break;
            case Part.Head:
                Capsule(start + along * 0.03f, first, end, first);
                Capsule(end - along * 0.014f, last, end + along * 0.014f, last);
                break;
            case Part.LeftShin or Part.RightShin:
                var heel = end + along * 0.018f;
                Capsule(start, first, end, last);
                Capsule(heel, 0.024f * height + rim, heel + Foot(model, state.Direction).AsVector2() * (0.085f * height), 0.018f * height + rim);
                break;
            default:
                Capsule(start, first, part.IsLower() ? end + along * 0.06f : end, last);
                break;
        }

        while (Top < Bottom && lefts[Top] >= rights[Top])
        {
            Top++;
        }

        while (Top < Bottom && lefts[Bottom - 1] >= rights[Bottom - 1])
        {
            Bottom--;
        }
    }

    /// <summary>The first row whose middle lies below a height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Row(float y) => float.ConvertToIntegerNative<int>(float.MinNative(float.MaxNative(y + 0.5f, 0), Side));

    /// <summary>As an octagon of about the same area.</summary>
    private void Capsule(Vector2 start, float startRadius, Vector2 end, float endRadius)
    {
        var along = end - start;
        along = along.LengthSquared() > 1e-6f ? Vector2.Normalize(along) : Vector2.UnitY;
        var across = new Vector2(-along.Y, along.X);
        var (cornerA, cornerB) = (0.95f * along + 0.55f * across, 0.95f * along - 0.55f * across);
        ReadOnlySpan<Vector2> corners =
        [
            start + across * startRadius, end + across * endRadius, end + cornerA * endRadius, end + cornerB * endRadius,
            end - across * endRadius, start - across * startRadius, start - cornerA * startRadius, start - cornerB * startRadius,
        ];
        for (var index = 0; index < corners.Length; index++)
        {
            var (from, to) = (corners[index], corners[(index + 1) & 7]);
            var (first, last) = (Math.Max(Top, Row(float.MinNative(from.Y, to.Y))), Math.Min(Bottom, Row(float.MaxNative(from.Y, to.Y))));
            if (first >= last)
            {
                continue;
            }

            // The corners go round one way, so a side that runs down is on the left, and one that runs up on the right.
            var slope = 256 * (to.X - from.X) / (to.Y - from.Y);
            var (x, step) =
                (float.ConvertToIntegerNative<int>(256 * from.X + slope * (first + 0.5f - from.Y)), float.ConvertToIntegerNative<int>(slope));
            var isLeft = from.Y < to.Y;
            foreach (ref var edge in (isLeft ? lefts : rights).AsSpan(first, last - first))
            {
                edge = isLeft ? Math.Min(edge, x) : Math.Max(edge, x);
                x += step;
            }
        }
    }
}
