using System.Numerics;
using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Repair;

/// <summary>
/// Splits a take where the performer jumps across the picture, or changes size, faster than a body can: at a cut.
/// Each shot has its own camera and floor.
/// </summary>
internal static class ShotDetector
{
    /// <summary>Every frame is in one shot, and every shot shows somebody, unless nobody shows at all.</summary>
    public static IReadOnlyList<(int First, int Count)> Of(Track track, RepairOptions options)
    {
        int[] seen = [.. Enumerable.Range(0, track.FrameCount).Where(track.ShowsPerson)];
        bool Leaps(int from, int to, double seconds) => Jump(track, seen[from], seen[to], options) >
            (options.LeastJump + options.FastestSpeed * seconds)
                * (track.Background?[seen[to]]?.FramesBack >= seen[to] - seen[from] ? options.SameSceneryFactor : 1);
        var (starts, latest) = (new List<int> { 0 }, 0);
        for (var index = options.LeastShotFrames; index <= seen.Length - options.LeastShotFrames; index++)
        {
            var seconds = track.Times[seen[index]] - track.Times[seen[index - 1]];
            if (index - latest >= options.LeastShotFrames && Enumerable.Range(0, options.LeastShotFrames)
                .All(step => Leaps(index - 1, index + step, seconds) && Leaps(index - 1 - step, index, seconds)))
            {
                starts.Add(seen[latest = index]);
            }
        }

        return [.. starts.Zip(starts.Skip(1).Append(track.FrameCount), (first, next) => (first, next - first))];
    }

    /// <summary>Judged by the middles of left and right, which a swap of sides leaves alone.</summary>
    private static double Jump(Track track, int from, int to, RepairOptions options)
    {
        Vector2 Middle(int frame, Keypoint left) =>
            new Vector2(track[frame, left].X + track[frame, left + 1].X, track[frame, left].Y + track[frame, left + 1].Y) / 2;
        (Vector2 Before, Vector2 After)[] points = [.. Track.Keypoints
            .Where(left => left is > Keypoint.Nose and <= Keypoint.LeftFoot && (int)left % 2 == 1 && track[from, left].Seen
                && track[from, left + 1].Seen && track[to, left].Seen && track[to, left + 1].Seen)
            .Select(left => (Middle(from, left), Middle(to, left)))];
        if (points.Length < 2)
        {
            return 0;
        }

        var (before, after) = (track.ExtentPixels(from), track.ExtentPixels(to));
        double Span(Func<(Vector2 Before, Vector2 After), Vector2> side) => 1 + points.Max(point => Vector2.Distance(side(point), side(points[0])));
        var growth = Math.Min(Math.Abs(Math.Log(after / before)), Math.Abs(Math.Log(Span(point => point.After) / Span(point => point.Before))));
        return points.Select(point => Vector2.Distance(point.Before, point.After)).Median() / Math.Max(before, after) + options.GrowthWeight * growth;
    }
}
