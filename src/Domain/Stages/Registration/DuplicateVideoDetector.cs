using System.Numerics;
using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Registration;

/// <summary>Finds a video that was given twice, even if one copy was trimmed, resized or encoded again.</summary>
internal static class DuplicateVideoDetector
{
    /// <summary>Two trackings of the same picture differ by less than this share of the body's size.</summary>
    private const double CopyShare = 0.005;

    private const int Rate = 30, Samples = 30;

    private static readonly Keypoint[] Ends = [Keypoint.Nose, Keypoint.LeftHand, Keypoint.RightHand, Keypoint.LeftFoot, Keypoint.RightFoot];

    /// <summary>By the views' indices.</summary>
    public static IEnumerable<(int Copy, int Original)> Among(CandidateView[] candidates) => candidates.SelectMany((candidate, before) =>
        candidates.Take(before).Where(other => AreCopies(other.People[0].Track, candidate.People[0].Track))
            .Take(1).Select(other => (candidate.Index, other.Index)));

    private static bool AreCopies(Track first, Track second)
    {
        // The lag with the least mean squared distance, from |a − b|² = |a|² + |b|² − 2 a·b.
        var (a, b) = (Places(first), Places(second));
        var correlation = new Signals.Correlation(a[0].Length, b[0].Length);
        static IEnumerable<Complex> Seen(Complex?[] path) => path.Select(place => (Complex)(place is null ? 0 : 1));
        static IEnumerable<Complex> Times(Complex?[] path, Func<Complex, Complex> factor) => path.Select(place => place * factor(place ?? 0) ?? 0);
        var counts = correlation.Of(a.Zip(b, (ours, theirs) => (Seen(ours), Seen(theirs))));
        var squares = correlation.Of(a.Zip(b).SelectMany(paths => new[]
        {
            (Times(paths.First, Complex.Conjugate), Seen(paths.Second)),
            (Seen(paths.First), Times(paths.Second, Complex.Conjugate)),
            (Times(paths.First, _ => -2), Times(paths.Second, _ => 1)),
        }));
        var lag = correlation.Lags.Index()
            .MinBy(lag => counts[lag.Index].Real >= Rate ? squares[lag.Index].Real / counts[lag.Index].Real : double.MaxValue).Item;
        return Enumerable.Range(-2, 5).Any(quarters => Difference(first, second, (lag + quarters / 4.0) / Rate) < CopyShare);
    }

    /// <summary>Each end of the body's path, in widths of the picture.</summary>
    private static Complex?[][] Places(Track track) => Array.ConvertAll(Ends, point => Enumerable.Range(0, 1 + (int)(track.Times[^1] * Rate))
        .Select(step => track[track.Times.Nearest((double)step / Rate), point])
        .Select(seen => seen.Seen ? new Complex(seen.X, seen.Y) / track.Width : (Complex?)null).ToArray());

    private static double Difference(Track first, Track second, double offsetSeconds)
    {
        var (start, end) = (Math.Max(0, offsetSeconds), Math.Min(first.Times[^1], offsetSeconds + second.Times[^1]));
        double[] instants = [.. Enumerable.Range(0, Samples).Select(step => double.Lerp(start, end, (double)step / Samples))];
        var (a, b, scale) = (first.At(instants), second.At(instants, offsetSeconds), (double)first.Width / second.Width);
        return Enumerable.Range(0, Samples).SelectMany(frame => Track.Keypoints.Where(point => a[frame, point].Seen && b[frame, point].Seen).Select(point =>
            double.Hypot(a[frame, point].X - scale * b[frame, point].X, a[frame, point].Y - scale * b[frame, point].Y) / a.ExtentPixels(frame))).Median();
    }
}
