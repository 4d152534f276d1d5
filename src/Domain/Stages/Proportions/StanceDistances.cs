using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Proportions;

/// <summary>
/// The scale of each frame from the stance leg: Peng and Li (2006), section 4.1. At its longest in the picture the shin
/// of a planted foot lies across the line of sight, which gives the foot's distance in shins.
/// </summary>
internal static class StanceDistances
{
    /// <summary>The distance of the hips from the camera in each frame, for a typical shin. Null if no foot is ever planted.</summary>
    public static double[]? Of(KeypointRays rays, ContactWeights contacts, ProportionOptions options)
    {
        var stances = new SortedDictionary<double, double>();
        foreach (var (side, shin) in KeypointSegment.Shins.Index())
        {
            foreach (var (first, last) in Series.Runs(rays.Times.Count, frame => contacts[frame, side].Planted + contacts[frame, 2 + side].Planted > 0))
            {
                double[] spans = [.. Enumerable.Range(first, last - first + 1)
                    .Select(frame => (rays[frame, shin.End] - rays[frame, shin.Start])?.Length).OfType<double>()];
                if (spans.Length > 0)
                {
                    // The hips pass over the foot in the middle of its stance.
                    stances[(rays.Times[first] + rays.Times[last]) / 2 + side * 1e-6] =
                        Anthropometry.Spread(BodyMeasure.Shin).Metres / spans.Percentile(options.ShinPercentile);
                }
            }
        }

        if (stances.Count == 0)
        {
            return null;
        }

        // Left and right take turns, so the mean of two in a row is the paper's point between the feet at a swap.
        KeyValuePair<double, double>[] ends = [stances.First(), .. stances, stances.Last()];
        var between = MathNet.Numerics.Interpolate.Linear(
            ends.Zip(ends.Skip(1), (a, b) => (a.Key + b.Key) / 2).Select((time, index) => time + index * 1e-6),
            ends.Zip(ends.Skip(1), (a, b) => (a.Value + b.Value) / 2));
        return [.. rays.Times.Select(time => stances.Count <= 2 ? stances.Values.Average() : between.Interpolate(Math.Clamp(time, ends[0].Key, ends[^1].Key)))];
    }
}
