namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>How a drawn body and a silhouette differ, in cells.</summary>
/// <param name="Missed">In the silhouette but not the body.</param>
/// <param name="Excess">In the body but not the silhouette.</param>
internal readonly record struct Overlap(int Missed, int Excess, int Union)
{
    /// <summary>From 0 to 1: Güdükbay, Demir and Dedeoğlu (2013), equation 3.</summary>
    public float Similarity => Union == 0 ? 0 : MathF.Exp(-(float)(Missed + Excess) / Union) * (1 - (float)Missed / Union);

    /// <param name="mask">Scratch space.</param>
    public static Overlap Of(in TenPartModel model, SilhouetteRoi roi, PartMask mask, ReadOnlySpan<Part> parts)
    {
        Span<UInt128> body = stackalloc UInt128[SilhouetteRoi.Side];
        foreach (var part in parts)
        {
            mask.Draw(model, part, model[part]);
            for (var y = mask.Top; y < mask.Bottom; y++)
            {
                body[y] |= mask.Bits(y);
            }
        }

        var (missed, excess, both) = (0, 0, 0);
        for (var y = 0; y < body.Length; y++)
        {
            missed += (int)UInt128.PopCount(roi.Person[y] & ~body[y]);
            excess += (int)UInt128.PopCount(body[y] & roi.Shown[y] & ~roi.Person[y]);
            both += (int)UInt128.PopCount(body[y] & roi.Person[y]);
        }

        return new(missed, excess, missed + excess + both);
    }
}
