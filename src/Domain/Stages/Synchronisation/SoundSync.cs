using System.Numerics;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.Synchronisation;

/// <summary>The offsets at which two recordings sound alike.</summary>
internal static class SoundSync
{
    /// <summary>The first recording's time at the second's start, likeliest first. None if they share no sound.</summary>
    public static double[] Offsets(Onsets first, Onsets second, SyncOptions options)
    {
        var (a, b) = (first.Strengths, second.Strengths);
        var correlation = new Correlation(a.Length, b.Length);
        var sums = correlation.Of((a.Select(value => (Complex)value), b.Select(value => (Complex)value)));
        var spread = Math.Sqrt(a.Average(value => (double)value * value) * b.Average(value => (double)value * value));
        double[] scores = [.. correlation.Lags.Zip(sums, (lag, sum) =>
            Math.Min(a.Length, lag + b.Length) - Math.Max(lag, 0) is >= Onsets.Rate / 2 and var overlap ? sum.Real / (spread * Math.Sqrt(overlap)) : 0)];
        var least = Math.Max(options.LeastSoundScore, options.RivalSoundShare * scores.Max());
        return [.. Correlation.Peaks(Array.ConvertAll(scores, score => score >= least ? score : 0), Onsets.Rate / 10).Take(options.MostSoundPeaks)
            .Select(peak => (correlation.Lags[peak] + Vertex(scores[peak - 1], scores[peak], scores[peak + 1])) / Onsets.Rate)];
    }

    /// <summary>Of the parabola through three values, in steps from the middle one.</summary>
    private static double Vertex(double before, double at, double after) => (before - after) / (2 * (before - 2 * at + after));
}
