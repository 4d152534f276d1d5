using System.Numerics;

namespace MocapWeb.Vision.Imaging.Matching;

/// <summary>
/// Adaptive least-squares matching (Gruen 1985): finds the affine warp, contrast and brightness under which another picture
/// looks most like this patch. One instance is cut again and again, and allocates nothing once warm.
/// </summary>
/// <remarks>
/// Steps are inverse compositional, so slopes and normal equations belong to the patch and are built once a cut. Contrast and
/// each colour's brightness are linear, and are projected out of the slopes. The <see cref="MatchPrior"/> is weighed against the
/// residual of the moment, so that what the texture cannot fix stays as it was guessed.
/// </remarks>
/// <param name="radius">6 gives the 13 × 13 of D'Apuzzo and others.</param>
/// <param name="sigmaSteps">Of the Gaussian by which samples count for less away from the centre.</param>
internal sealed class Patch(int radius = 6, float sigmaSteps = float.PositiveInfinity)
{
    /// <summary>The four entries of the matrix, then the shift in x and y.</summary>
    private const int Unknowns = 6;

    private const int MostIterations = 20;
    private const float NearSteps = 0.1f, SettledSteps = 0.02f;

    /// <summary>The least variance of a residual, summed over the colours: no video is cleaner.</summary>
    private const float NoiseLevelsSquared = 6;

    private readonly float[] weights = Gaussian(radius, sigmaSteps);
    private readonly Vector4[] colours = new Vector4[Area(radius)], slopes = new Vector4[Unknowns * Area(radius)];
    private readonly float[] normal = new float[Unknowns * Unknowns];
    private Vector4[] scratch = new Vector4[Area(radius + 1)];
    private float variance;

    private int Side => 2 * radius + 1;

    /// <summary>Makes this the patch that lies so in a picture.</summary>
    public Patch Cut(Picture picture, Matrix3x2 imageFromPatch)
    {
        picture.Sample(imageFromPatch, radius + 1, radius + 1, scratch, isExact: true);
        var (count, stride) = (colours.Length, Side + 2);
        for (int y = -radius, index = 0; y <= radius; y++)
        {
            for (int x = -radius, at = (y + radius + 1) * stride + 1; x <= radius; x++, index++, at++)
            {
                var (alongX, alongY) = ((scratch[at + 1] - scratch[at - 1]) / 2, (scratch[at + stride] - scratch[at - stride]) / 2);
                (slopes[index], slopes[count + index]) = (alongX * x, alongY * x);
                (slopes[2 * count + index], slopes[3 * count + index]) = (alongX * y, alongY * y);
                (slopes[4 * count + index], slopes[5 * count + index], colours[index]) = (alongX, alongY, scratch[at]);
            }
        }

        Remove(colours, Mean(colours), 0);
        variance = Dot(colours, colours) + 1e-3f;
        for (var row = 0; row < Unknowns; row++)
        {
            Remove(Slopes(row), Mean(Slopes(row)), Dot(Slopes(row), colours) / variance);
            for (var column = 0; column <= row; column++)
            {
                normal[row * Unknowns + column] = Dot(Slopes(row), Slopes(column));
            }
        }

        return this;
    }

    /// <summary>The whole-step shift of a guess that correlates best, as a start for <see cref="Fit"/>.</summary>
    public Matrix3x2 Search(Picture picture, Matrix3x2 guess, int reachX, int reachY)
    {
        var stride = Side + 2 * reachX;
        if (scratch.Length < stride * (Side + 2 * reachY))
        {
            scratch = new Vector4[stride * (Side + 2 * reachY)];
        }

        picture.Sample(guess, radius + reachX, radius + reachY, scratch);
        var (best, shift) = (float.MinValue, Vector2.Zero);
        for (var y = 0; y <= 2 * reachY; y++)
        {
            for (var x = 0; x <= 2 * reachX; x++)
            {
                if (Compare(scratch.AsSpan(y * stride + x), stride).Quality is var quality && quality > best)
                {
                    (best, shift) = (quality, new(x - reachX, y - reachY));
                }
            }
        }

        return Matrix3x2.CreateTranslation(shift) * guess;
    }

    /// <summary>The quality of a warp as it stands.</summary>
    public float QualityAt(Picture picture, Matrix3x2 imageFromPatch)
    {
        picture.Sample(imageFromPatch, radius, radius, scratch);
        return Compare(scratch, Side).Quality;
    }

    /// <summary>Refines a guess that is within a step or two.</summary>
    public Match Fit(Picture picture, Matrix3x2 guess, MatchPrior prior)
    {
        Span<float> matrix = stackalloc float[Unknowns * Unknowns], step = stackalloc float[Unknowns];
        ReadOnlySpan<float> sigmas = [prior.Shape, prior.Shape, prior.Shape, prior.Shape, prior.StepsX, prior.StepsY];
        var (warp, isNear) = (Matrix3x2.Identity, false);
        for (var iteration = 1; ; iteration++)
        {
            picture.Sample(warp * guess, radius, radius, scratch, isNear);
            var (quality, contrast) = Compare(scratch, Side);

            // The weights sum to 1, and neighbouring residuals are alike: a quarter of the samples count as independent.
            var noise = (2 * (1 - quality) * variance + NoiseLevelsSquared) * 4 * weights[weights.Length / 2];
            ReadOnlySpan<float> strayed = [warp.M11 - 1, warp.M12, warp.M21, warp.M22 - 1, warp.M31, warp.M32];
            normal.CopyTo(matrix);
            for (var row = 0; row < Unknowns; row++)
            {
                var stiffness = noise / (sigmas[row] * sigmas[row]);
                matrix[row * (Unknowns + 1)] += stiffness;
                step[row] = Dot(Slopes(row), scratch) / contrast + stiffness * strayed[row];
            }

            Solve(matrix, step);
            if (!(quality > 0) || !Matrix3x2.Invert(new(1 + step[0], step[1], step[2], 1 + step[3], step[4], step[5]), out var back))
            {
                return default;
            }

            // Central differences understate fine detail, so whole steps overshoot by turns; late ones are halved.
            warp = Matrix3x2.Lerp(Matrix3x2.Identity, back, iteration > 3 ? 0.6f : 1) * warp;
            var movedSteps = back.Translation.Length()
                + radius / 2f * Vector4.Distance(new(back.M11, back.M12, back.M21, back.M22), new(1, 0, 0, 1));
            if (iteration == MostIterations || (isNear && movedSteps < SettledSteps))
            {
                return new(warp * guess, quality, contrast, SigmaSteps(matrix, noise, prior));
            }

            isNear |= movedSteps < NearSteps;
        }
    }

    private static int Area(int radius) => (2 * radius + 1) * (2 * radius + 1);

    private static float[] Gaussian(int radius, float sigma)
    {
        var steps = Enumerable.Range(-radius, 2 * radius + 1).Select(step => MathF.Exp(-step * step / (2 * sigma * sigma))).ToArray();
        var total = steps.Sum() * steps.Sum();
        return [.. steps.SelectMany(row => steps.Select(column => row * column / total))];
    }

    /// <summary>
    /// The factor's last corner holds what is known of the shift once the shape is left open. The prior's part of that is taken out.
    /// </summary>
    private static float SigmaSteps(ReadOnlySpan<float> factor, float noise, MatchPrior prior)
    {
        var (a, b, c) = (factor[^(Unknowns + 2)], factor[^2], factor[^1]);
        var (xx, yy) = (a * a / noise - 1 / (prior.StepsX * prior.StepsX), (b * b + c * c) / noise - 1 / (prior.StepsY * prior.StepsY));
        return 1 / MathF.Sqrt(Math.Max((xx + yy) / 2 - float.Hypot((xx - yy) / 2, a * b / noise), 1e-6f));
    }

    /// <summary>Cholesky in place, on the lower triangle. The answer replaces the right side.</summary>
    private static void Solve(Span<float> matrix, Span<float> right)
    {
        for (var row = 0; row < Unknowns; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var sum = matrix[row * Unknowns + column];
                for (var inner = 0; inner < column; inner++)
                {
                    sum -= matrix[row * Unknowns + inner] * matrix[column * Unknowns + inner];
                }

                matrix[row * Unknowns + column] = column == row ? MathF.Sqrt(Math.Max(sum, 1e-9f)) : sum / matrix[column * (Unknowns + 1)];
                right[row] = column == row
                    ? right[row] / matrix[row * (Unknowns + 1)]
                    : right[row] - matrix[row * Unknowns + column] * right[column];
            }
        }

        for (var row = Unknowns - 1; row >= 0; row--)
        {
            right[row] /= matrix[row * (Unknowns + 1)];
            for (var above = 0; above < row; above++)
            {
                right[above] -= matrix[row * Unknowns + above] * right[row];
            }
        }
    }

    private Span<Vector4> Slopes(int unknown) => slopes.AsSpan(unknown * colours.Length, colours.Length);

    private (float Quality, float Contrast) Compare(ReadOnlySpan<Vector4> seen, int stride)
    {
        var (sum, square, product, level) = (Vector4.Zero, Vector4.Zero, Vector4.Zero, seen[radius * stride + radius]);
        for (int y = 0, index = 0; y < Side; y++)
        {
            foreach (var sample in seen.Slice(y * stride, Side))
            {
                var weighted = (sample - level) * weights[index];
                (sum, square, product) = (sum + weighted, square + weighted * (sample - level), product + weighted * colours[index++]);
            }
        }

        var spread = Math.Max(Vector4.Sum(square - sum * sum), 1e-3f);
        return (Math.Min(1, Vector4.Sum(product) / MathF.Sqrt(spread * variance)), MathF.Sqrt(spread / variance));
    }

    private float Dot(ReadOnlySpan<Vector4> first, ReadOnlySpan<Vector4> second)
    {
        var sum = Vector4.Zero;
        for (var index = 0; index < first.Length; index++)
        {
            sum += first[index] * second[index] * weights[index];
        }

        return Vector4.Sum(sum);
    }

    private Vector4 Mean(ReadOnlySpan<Vector4> values)
    {
        var sum = Vector4.Zero;
        for (var index = 0; index < values.Length; index++)
        {
            sum += values[index] * weights[index];
        }

        return sum;
    }

    private void Remove(Span<Vector4> values, Vector4 brightness, float contrast)
    {
        for (var index = 0; index < values.Length; index++)
        {
            values[index] -= brightness + contrast * colours[index];
        }
    }
}
