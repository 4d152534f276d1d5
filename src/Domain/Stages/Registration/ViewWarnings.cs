using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Motions;
using static System.FormattableString;

namespace MocapWeb.Domain.Registration;

/// <summary>What a user should know about how a take's views went together.</summary>
internal static class ViewWarnings
{
    /// <summary>Lines of sight within this of parallel, either way, measure little depth.</summary>
    private const double NarrowDegrees = 20;

    private const double UnusedSeconds = 1, HeightSlack = 0.08;

    /// <param name="measuredHeight">By a calibration.</param>
    public static IEnumerable<string> About(Motion motion, ViewGraph graph, double? measuredHeight, CaptureOptions options)
    {
        foreach (var (_, cause) in graph.Causes.OrderBy(cause => cause.Key))
        {
            yield return $"{cause}. That view is left out.";
        }

        foreach (var view in motion.Views)
        {
            var name = options.NameOf(view.Index);
            if (graph.Links.FirstOrDefault(link => link.Index == view.Index)?.Pair is { RivalSeconds: { } rival } pair)
            {
                var used = view.OffsetSeconds + (options.Footage.StartSeconds ?? 0);
                var other = used + rival - pair.View.OffsetSeconds;
                yield return Invariant($"{name} fits about as well at an offset of {other:F2} s as at the {used:F2} s used, since the movement repeats. ")
                    + "If the wrong repetition was matched, state the offset.";
            }

            var unused = Math.Max(0, -view.OffsetSeconds) + Math.Max(0, view.OffsetSeconds + view.VideoTimes[^1] - motion.Times[^1]);
            if (unused > UnusedSeconds && unused > motion.Times[^1] / 2)
            {
                yield return Invariant($"{name} runs {unused:F1} s beyond the first view, whose frames are the take's. To use all of it, put it first.");
            }
        }

        double[] angles = [.. motion.Views.SelectMany((view, index) => motion.Views.Take(index).Select(other => DegreesBetween(motion, view, other)))];
        if (angles.All(degrees => degrees is < NarrowDegrees or > 180 - NarrowDegrees))
        {
            yield return Invariant(
                $"The cameras {(angles.Max() < 90 ? "stand close together" : "face each other")}, {angles.Max():F0}° apart as seen from the performer, ")
                + "so depth is still mostly lifted. Between 45° and 135° works best.";
        }

        if (Math.Abs(measuredHeight / motion.HeightMetres - 1 ?? 0) > HeightSlack)
        {
            yield return Invariant(
                $"By the calibration the performer is {measuredHeight:F2} m tall, not the {motion.HeightMetres:F2} m given, which sets the scale.");
        }
    }

    /// <summary>Cameras that face each other both look down a little, which hides it. So the angle on the floor counts if it is the wider.</summary>
    private static double DegreesBetween(Motion motion, MotionView view, MotionView other) => double.RadiansToDegrees(motion.Poses.Select((pose, frame) =>
    {
        var (one, two) = (view.Cameras[frame].Position - pose.HipsPosition, other.Cameras[frame].Position - pose.HipsPosition);
        return Math.Max(one.AngleTo(two), (one with { Y = 0 }).AngleTo(two with { Y = 0 }));
    }).Median());
}
