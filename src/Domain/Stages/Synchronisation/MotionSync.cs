using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Synchronisation;

/// <summary>
/// The offsets at which two views' lifted poses move alike. Both worlds are level, so they differ by a turn about the
/// vertical, and with a bone's horizontal part as a complex number that turn is one phase.
/// </summary>
internal static class MotionSync
{
    private const int Rate = 30, PeakReach = 4;

    private static readonly KeypointSegment[] Bones =
    [
        KeypointSegment.HipLine, KeypointSegment.ShoulderLine, KeypointSegment.Torso,
        .. KeypointSegment.UpperArms, .. KeypointSegment.Forearms, .. KeypointSegment.Thighs, .. KeypointSegment.Shins,
    ];

    /// <summary>The first view's time at the second's start, with a likeness from 0 to 1; likeliest first.</summary>
    public static IEnumerable<(double OffsetSeconds, double Likeness)> Offsets(LiftedView first, LiftedView second, SyncOptions options)
    {
        var (a, b) = (Sample(first), Sample(second));
        var (movesA, movesB, correlation) = (Moves(a), Moves(b), new Correlation(a.Length, b.Length));
        Complex[] Correlate(Vec3[]?[] one, Vec3[]?[] other, Func<Vec3, Complex> part) => correlation.Of(Bones.Select((_, bone) =>
            (one.Select(pose => part(pose?[bone] ?? default)), other.Select(pose => part(pose?[bone] ?? default)))));
        static Complex Across(Vec3 direction) => new(direction.X, direction.Z);
        var (turn, across, upward) = (Correlate(a, b, Across), Correlate(movesA, movesB, Across), Correlate(movesA, movesB, direction => direction.Y));
        var overlap = correlation.Of((Presence(a), Presence(b)));
        var energy = correlation.Of((Energy(movesA), Presence(b)), (Presence(a), Energy(movesB)));
        double[] scores = [.. overlap.Select((count, lag) => count.Real / Rate is var seconds && seconds >= options.LeastOverlapSeconds
            ? 2 * ((across[lag] * Complex.FromPolarCoordinates(1, -turn[lag].Phase)).Real + upward[lag].Real) / (energy[lag].Real + 1e-9)
                * seconds / (seconds + options.TellingSeconds)
            : 0)];
        var zero = first.Track.Times[0] - second.Track.Times[0];
        return Correlation.Peaks(scores, PeakReach).Select(peak => (zero + (double)correlation.Lags[peak] / Rate, scores[peak]));
    }

    /// <summary>Each bone's direction at a fixed rate; null where nobody is seen.</summary>
    private static Vec3[]?[] Sample(LiftedView view)
    {
        var times = view.Track.Times;
        return [.. Enumerable.Range(0, 1 + (int)((times[^1] - times[0]) * Rate)).Select(step => times.Nearest(times[0] + (double)step / Rate))
            .Select(frame => view.Poses[frame] is null ? null : Array.ConvertAll(Bones, bone => view.Along(frame, bone)))];
    }

    /// <summary>Less each bone's mean, since anyone who stands looks like anyone else.</summary>
    private static Vec3[]?[] Moves(Vec3[]?[] poses)
    {
        Vec3[][] seen = [.. poses.OfType<Vec3[]>()];
        Vec3[] means = [.. Bones.Select((_, bone) => seen.Aggregate(Vec3.Zero, (sum, pose) => sum + pose[bone] / seen.Length))];
        return [.. poses.Select(pose => pose?.Zip(means, (direction, mean) => direction - mean).ToArray())];
    }

    private static IEnumerable<Complex> Presence(Vec3[]?[] poses) => poses.Select(pose => (Complex)(pose is null ? 0 : 1));

    private static IEnumerable<Complex> Energy(Vec3[]?[] poses) => poses.Select(pose => (Complex)(pose?.Sum(move => move.Dot(move)) ?? 0));
}
