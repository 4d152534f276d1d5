using System.Numerics;

namespace MocapWeb.Scenes;

/// <summary>A picture under an affine warp, contrast and brightness that are known, resampled by Lanczos and rounded to bytes.</summary>
/// <param name="NewFromOld">In pixels, the first one's centre at 0.5.</param>
public sealed record KnownWarp(Matrix3x2 NewFromOld, float Contrast, float Brightness)
{
    /// <summary>Up to 10° of turn, 12% of stretch and shear and 2 pixels of shift at a place, with 10 to 40% less contrast.</summary>
    public static KnownWarp About(Vector2 centre, Random random)
    {
        float Within(float most) => most * (2 * random.NextSingle() - 1);
        var linear = new Matrix3x2(1 + Within(0.12f), Within(0.12f), 0, 1 + Within(0.12f), 0, 0) * Matrix3x2.CreateRotation(Within(0.17f));
        var warp = Matrix3x2.CreateTranslation(-centre) * linear * Matrix3x2.CreateTranslation(centre + new Vector2(Within(2), Within(2)));
        return new(warp, 0.75f + Within(0.15f), 14 + Within(10));
    }

    /// <summary>Fills a square of an RGB picture from another of the same size.</summary>
    public void Draw(ReadOnlySpan<byte> from, Span<byte> to, int width, Vector2 centre, int reach)
    {
        Matrix3x2.Invert(NewFromOld, out var oldFromNew);
        for (var pixel = 0; pixel < 4 * reach * reach; pixel++)
        {
            var (x, y) = ((int)centre.X - reach + pixel % (2 * reach), (int)centre.Y - reach + pixel / (2 * reach));
            var (old, sum) = (Vector2.Transform(new(x + 0.5f, y + 0.5f), oldFromNew) - new Vector2(0.5f), Vector4.Zero);
            for (var tap = 0; tap < 36; tap++)
            {
                var (column, row) = ((int)old.X - 2 + tap % 6, (int)old.Y - 2 + tap / 6);
                var rgb = from.Slice(3 * (row * width + column), 3);
                sum += new Vector4(rgb[0], rgb[1], rgb[2], 1) * Lanczos(column - old.X) * Lanczos(row - old.Y);
            }

            for (var channel = 0; channel < 3; channel++)
            {
                to[3 * (y * width + x) + channel] = (byte)Math.Clamp(Contrast * sum[channel] / sum.W + Brightness + 0.5f, 0, 255);
            }
        }
    }

    private static float Lanczos(float x) => Math.Abs(x) < 1e-4f ? 1 : 3 * float.SinPi(x) * float.SinPi(x / 3) / (float.Pi * float.Pi * x * x);
}
