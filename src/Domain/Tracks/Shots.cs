using System.Numerics;
using MathNet.Numerics.Statistics;

namespace MocapWeb.Domain.Tracks;

/// <summary>
/// Splits a take where the performer jumps across the picture, or changes size, faster than a body can: at a cut.
/// Each shot has its own camera and floor.
/// </summary>
internal static class Shots
{
    /// <summary>In body sizes, and body sizes a second; a size is about 1.7 m for someone standing.</summary>
    private const double LeastJump = 0.3, FastestSpeed = 6;

    /// <summary>The change of size counts double, as a jump in distance of some body sizes would.</summary>
    private const double GrowthWeight = 2;

    /// <summary>Where the scenery carries on, a jump is more likely a tumble that the tracker fumbled.</summary>
    private const double SameSceneryFactor = 1.8;

    /// <summary>Each side of a cut must last this many frames, which a tracker's slip does not.</summary>
    private const int Witnesses = 3;

    /// <summary>Every frame is in one shot, and every shot shows somebody, unless nobody shows at all.</summary>
    public static IReadOnlyList<(int First, int Count)> Of(Track track)
    {
        int[] seen = [.. Enumerable.Range(0, track.FrameCount).Where(track.ShowsPerson)];
        bool Leaps(int from, int to, double seconds) => Jump(track, seen[from], seen[to]) >
            (LeastJump + FastestSpeed * seconds) * (track.Background?[seen[to]]?.FramesBack >= seen[to] - seen[from] ? SameSceneryFactor : 1);
        var (starts, latest) = (new List<int> { 0 }, 0);
        for (var index = Witnesses; index <= seen.Length - Witnesses; index++)
        {
            var seconds = track.Times[seen[index]] - track.Times[seen[index - 1]];
            if (index - latest >= Witnesses && Enumerable.Range(0, Witnesses)
                .All(step => Leaps(index - 1, index + step, seconds) && Leaps(index - 1 - step, index, seconds)))
            {
                starts.Add(seen[latest = index]);
            }
        }

        return [.. starts.Zip(starts.Skip(1).Append(track.FrameCount), (first, next) => (first, next - first))];
    }

    /// <summary>Judged by the middles of left and right, which a swap of sides leaves alone.</summary>
    private static double Jump(Track track, int from, int to)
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
        return points.Select(point => Vector2.Distance(point.Before, point.After)).Median() / Math.Max(before, after) + GrowthWeight * growth;
    }
}
