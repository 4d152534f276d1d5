using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace MocapWeb.Domain.Signals;

/// <summary>Sums of products of two signals at every lag, by the fast Fourier transform.</summary>
/// <param name="firstLength">In samples.</param>
internal sealed class Correlation(int firstLength, int secondLength)
{
    private readonly int size = (int)BitOperations.RoundUpToPowerOf2((uint)(firstLength + secondLength));

    /// <summary>A lag is the first signal's sample at which the second starts. These are all at which the two overlap.</summary>
    public int[] Lags { get; } = [.. Enumerable.Range(1 - secondLength, firstLength + secondLength - 1)];

    /// <summary>The local maxima of a score, highest first, no two of them within a reach of each other.</summary>
    public static IEnumerable<int> Peaks(double[] scores, int reach) => Enumerable.Range(0, scores.Length)
        .Where(index => scores[index] > 0 && Enumerable.Range(index - reach, 2 * reach + 1)
            .All(other => other < 0 || other >= scores.Length || (scores[other], index).CompareTo((scores[index], other)) <= 0))
        .OrderByDescending(index => scores[index]);

    /// <summary>For each of <see cref="Lags"/>: Σ first[t + lag] × conjugate(second[t]), over time and over the pairs.</summary>
    public Complex[] Of(params IEnumerable<(IEnumerable<Complex> First, IEnumerable<Complex> Second)> pairs)
    {
        var sum = new Complex[size];
        foreach (var (first, second) in pairs)
        {
            var (a, b) = (Spectrum(first), Spectrum(second));
            for (var index = 0; index < size; index++)
            {
                sum[index] += a[index] * Complex.Conjugate(b[index]);
            }
        }

        Fourier.Inverse(sum, FourierOptions.Matlab);
        return Array.ConvertAll(Lags, lag => sum[(lag + size) % size]);
    }

    private Complex[] Spectrum(IEnumerable<Complex> signal)
    {
        var samples = new Complex[size];
        foreach (var (index, value) in signal.Index())
        {
            samples[index] = value;
        }

        Fourier.Forward(samples, FourierOptions.Matlab);
        return samples;
    }
}
