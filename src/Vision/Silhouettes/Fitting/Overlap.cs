namespace MocapWeb.Vision.Silhouettes.Fitting;

/// <summary>How a drawn body and a silhouette differ, in cells.</summary>
/// <param name="Missed">In the silhouette but not the body.</param>
/// <param name="Excess">In the body but not the silhouette.</param>
internal readonly record struct Overlap(int Missed, int Excess, int Union)
{
    /// <summary>From 0 to 1: Güdükbay, Demir and Dedeoğlu (2013), equation 3.</summary>
    public float Similarity => Union == 0 ? 0 : MathF.Exp(-(float)(Missed + Excess) / Union) * (1 - (float)Missed / Union);

    /// <param name="raster">Scratch space.</param>
    public static Overlap Of(in TenPartFigure figure, Cutout cutout, Raster raster, ReadOnlySpan<Part> parts)
    {
        Span<UInt128> body = stackalloc UInt128[Cutout.Side];
        foreach (var part in parts)
        {
            raster.Draw(figure, part, figure[part]);
            for (var y = raster.Top; y < raster.Bottom; y++)
            {
                body[y] |= raster.Bits(y);
            }
        }

        var (missed, excess, both) = (0, 0, 0);
        for (var y = 0; y < body.Length; y++)
        {
            missed += (int)UInt128.PopCount(cutout.Person[y] & ~body[y]);
            excess += (int)UInt128.PopCount(body[y] & cutout.Shown[y] & ~cutout.Person[y]);
            both += (int)UInt128.PopCount(body[y] & cutout.Person[y]);
        }

        return new(missed, excess, missed + excess + both);
    }
}
