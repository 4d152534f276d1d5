using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Formats;

/// <summary>A motion's poses at even steps: its own frames if their timestamps are even, and otherwise resampled.</summary>
internal sealed record FixedRateFrames(double StepSeconds, int Count, IEnumerable<Pose> Poses)
{
    private const double StillPictureRate = 30;
    private const double FastestResampledRate = 240;

    /// <summary>Matroska rounds timestamps to milliseconds.</summary>
    private const double RoundingSeconds = 0.001;

    public static FixedRateFrames Of(Motion motion)
    {
        var times = motion.Times;
        if (EvenRate(times) is { } even)
        {
            return new(1 / even, times.Count, motion.Poses);
        }

        var rate = Math.Clamp(Math.Round(UsualRate(times)), 1, FastestResampledRate);
        var count = (int)Math.Round((times[^1] - times[0]) * rate) + 1;
        return new(1 / rate, count, Resample(motion, rate, count));
    }

    /// <summary>The rate that the timestamps keep to, if any: a whole or an NTSC rate where one fits.</summary>
    private static double? EvenRate(IReadOnlyList<double> times)
    {
        if (times.Count < 2)
        {
            return StillPictureRate;
        }

        var mean = (times.Count - 1) / (times[^1] - times[0]);
        var standard = new[] { Math.Round(mean), Math.Round(mean * 1.001) / 1.001 }.Select(rate => Math.Max(rate, 1)).MinBy(MisfitSeconds);
        var toleranceSeconds = Math.Max(RoundingSeconds, 0.05 / mean);
        return MisfitSeconds(standard) <= toleranceSeconds ? standard : MisfitSeconds(mean) <= toleranceSeconds ? mean : null;

        double MisfitSeconds(double rate) => times.Select((time, frame) => Math.Abs(time - times[0] - frame / rate)).Max();
    }

    /// <summary>From the mean of the steps near the median, which neither dropped frames nor rounding moves.</summary>
    private static double UsualRate(IReadOnlyList<double> times)
    {
        var steps = times.Zip(times.Skip(1), (earlier, later) => later - earlier).Order().ToArray();
        var median = steps[steps.Length / 2];
        return 1 / steps.Where(step => Math.Abs(step - median) <= median / 3).Average();
    }

    private static IEnumerable<Pose> Resample(Motion motion, double rate, int count)
    {
        var (times, before) = (motion.Times, 0);
        for (var frame = 0; frame < count; frame++)
        {
            var time = times[0] + frame / rate;
            while (before + 2 < times.Count && times[before + 1] <= time)
            {
                before++;
            }

            var share = (time - times[before]) / (times[before + 1] - times[before]);
            yield return Pose.Blend(motion.Poses[before], motion.Poses[before + 1], Math.Min(share, 1));
        }
    }
}
