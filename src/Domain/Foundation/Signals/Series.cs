using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Signals;

/// <summary>Filters over samples at uneven times.</summary>
internal static class Series
{
    private const double LongestShareSeconds = 0.1;

    /// <summary>The seconds that a sample stands for: half the way to each neighbour, but not across a gap.</summary>
    public static double Share(this IReadOnlyList<double> times, int index)
    {
        var (before, after) = (Math.Max(index - 1, 0), Math.Min(index + 1, times.Count - 1));
        return after == before ? LongestShareSeconds : Math.Min((times[after] - times[before]) / (after - before), LongestShareSeconds);
    }

    /// <summary>The last sample that is not after an instant, or else the first.</summary>
    public static int Before(this IReadOnlyList<double> times, double instant)
    {
        var (low, high) = (0, times.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = times[middle] <= instant ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    public static int Nearest(this IReadOnlyList<double> times, double instant) =>
        times.Before(instant) is var index && index + 1 < times.Count && times[index + 1] - instant < instant - times[index] ? index + 1 : index;

    /// <summary>The nearest sample, unless the instant is over half a step before the first or after the last.</summary>
    public static int? FrameAt(this IReadOnlyList<double> times, double instant) =>
        instant >= times[0] - times.Share(0) / 2 && instant <= times[^1] + times.Share(times.Count - 1) / 2 ? times.Nearest(instant) : null;

    /// <summary>The samples within three sigmas of one, with Gaussian weights.</summary>
    public static IEnumerable<(int Index, double Weight)> Around(this IReadOnlyList<double> times, int centre, double sigmaSeconds)
    {
        var index = centre;
        while (index > 0 && times[centre] - times[index - 1] < 3 * sigmaSeconds)
        {
            index--;
        }

        for (; index < times.Count && (times[index] - times[centre]) / sigmaSeconds is < 3 and var away; index++)
        {
            yield return (index, Math.Exp(-away * away / 2));
        }
    }

    /// <summary>The Gaussian mean of the samples around one; zero where there are none.</summary>
    public static Vec3 Mean(this IReadOnlyList<double> times, int centre, double sigmaSeconds, Func<int, Vec3?> sample)
    {
        var (sum, total) = (Vec3.Zero, 1e-12);
        foreach (var (index, weight) in times.Around(centre, sigmaSeconds))
        {
            (sum, total) = sample(index) is { } value ? (sum + weight * value, total + weight) : (sum, total);
        }

        return sum / total;
    }

    /// <summary>
    /// The value and velocity of a line fitted through the samples around one. Unlike a mean, it does not lag at the ends.
    /// Null where there are no samples.
    /// </summary>
    public static (Vec3 Value, Vec3 PerSecond)? Trend(this IReadOnlyList<double> times, int centre, double sigmaSeconds, Func<int, Vec3?> sample)
    {
        var (total, time, square, sum, moment) = (0.0, 0.0, 0.0, Vec3.Zero, Vec3.Zero);
        foreach (var (index, weight) in times.Around(centre, Math.Max(sigmaSeconds, 0.45 * times.Share(centre))))
        {
            if (sample(index) is { } value)
            {
                var away = times[index] - times[centre];
                (total, time, square) = (total + weight, time + weight * away, square + weight * away * away);
                (sum, moment) = (sum + weight * value, moment + weight * away * value);
            }
        }

        if (total == 0)
        {
            return null;
        }

        var slope = (moment - sum * (time / total)) / (square - time * time / total + 1e-9);
        return ((sum - slope * time) / total, slope);
    }

    /// <summary>At most so many, evenly spread.</summary>
    public static T[] Thin<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most ? [.. items] : [.. Enumerable.Range(0, most).Select(index => items[(int)((index + 0.5) * items.Count / most)])];

    /// <summary>The stretches, first to last index, over which something holds.</summary>
    public static IEnumerable<(int First, int Last)> Runs(int count, Func<int, bool> holds)
    {
        for (var index = 0; index < count; index++)
        {
            if (holds(index))
            {
                var first = index;
                while (index + 1 < count && holds(index + 1))
                {
                    index++;
                }

                yield return (first, index);
            }
        }
    }

    /// <summary>The weights that turn three samples into their second derivative.</summary>
    public static (double, double, double) SecondDifference(double first, double middle, double last)
    {
        var (early, late) = (2 / ((middle - first) * (last - first)), 2 / ((last - middle) * (last - first)));
        return (early, -early - late, late);
    }
}
