using MocapWeb.Domain.Similarity;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Keyframes;

/// <summary>A representative frame, not an animation key: one that is worth checking, as it stands for many.</summary>
/// <param name="Share">Of the frames that show this half of the body, the share that this keyframe covers.</param>
/// <param name="ShareSoFar">The share that it and the keyframes before it cover together.</param>
public sealed record Keyframe(int Frame, BodyHalf Half, double Share, double ShareSoFar);

/// <summary>
/// The greedy choice of Loy and others, section 4.3: each new keyframe is the one that brings all frames nearest in time
/// to a well-represented one.
/// </summary>
internal static class RepresentativeFrameSelector
{
    public static List<Keyframe> Select(PoseLikeness likeness, BodyHalf half, SimilarityOptions options)
    {
        var (track, root) = (likeness.Track, half == BodyHalf.Upper ? Keypoint.LeftArm : Keypoint.LeftUpLeg);
        int[] seen = [.. Enumerable.Range(0, track.FrameCount).Where(frame => track[frame, root].Seen && track[frame, Track.Opposite(root)].Seen)];

        // Frames are counted among those seen, so that an absence is not a gap to be filled.
        int Rank(int frame) => Array.BinarySearch(seen, frame);
        return [.. Select(
            seen.Length,
            Enumerable.Range(0, seen.Length).Where(index => index % (seen.Length / options.Samples + 1) == 0),
            index => [.. likeness.Alike(seen[index], half).Select(run => (Rank(run.First), Rank(run.Last)))],
            (from, to) => likeness.CanInterpolate(seen[from], seen[to]),
            options)
            .Select(choice => new Keyframe(seen[choice.Index], half, choice.Share, choice.ShareSoFar))];
    }

    /// <summary>Chooses among frames that are numbered from 0 with none left out.</summary>
    /// <param name="alike">The runs of frames that a candidate represents well, in order.</param>
    /// <param name="canInterpolate">Whether the frames between two well-represented ones may be interpolated.</param>
    public static IEnumerable<(int Index, double Share, double ShareSoFar)> Select(
        int count, IEnumerable<int> among, Func<int, List<(int First, int Last)>> alike, Func<int, int, bool> canInterpolate, SimilarityOptions options)
    {
        double Share(IEnumerable<(int First, int Last)> runs) => Bridge(runs, canInterpolate).Sum(run => run.Last - run.First + 1.0) / count;

        // Equation 2: a frame in a gap between well-represented frames g apart is g from the two together.
        double Cost(IEnumerable<(int First, int Last)> runs)
        {
            var (cost, reached) = (0.0, -1);
            foreach (var (first, last) in runs.Append((count, count)))
            {
                cost += first > reached ? (first - reached) * (first - reached - 1.0) : 0;
                reached = Math.Max(reached, last);
            }

            return cost;
        }

        // A candidate's gain only shrinks as others are chosen, so only the leader needs to be worked out again.
        var candidates = new PriorityQueue<(int Index, List<(int First, int Last)> Runs), double>(
            among.Select(index => ((index, alike(index)), double.NegativeInfinity)));
        var (chosen, represented) = (0, new List<(int First, int Last)>());
        var cost = Cost(represented);
        while (Share(represented) < options.WantedShare && chosen < options.MostRepresentatives && candidates.TryDequeue(out var candidate, out _))
        {
            List<(int First, int Last)> together = [.. represented.Concat(candidate.Runs).Order()];
            var change = Cost(together) - cost;
            if (candidates.TryPeek(out _, out var rival) && rival < change)
            {
                candidates.Enqueue(candidate, change);
            }
            else if (change < 0)
            {
                (represented, cost, chosen) = (together, cost + change, chosen + 1);
                yield return (candidate.Index, Share(candidate.Runs), Share(represented));
            }
        }
    }

    /// <summary>Joins runs, given in order of their first frames, that overlap or lie near enough to interpolate between.</summary>
    public static List<(int First, int Last)> Bridge(IEnumerable<(int First, int Last)> runs, Func<int, int, bool> canInterpolate)
    {
        var joined = new List<(int First, int Last)>();
        foreach (var run in runs)
        {
            if (joined is [.., var before] && canInterpolate(before.Last, run.First))
            {
                joined[^1] = (before.First, Math.Max(before.Last, run.Last));
            }
            else
            {
                joined.Add(run);
            }
        }

        return joined;
    }
}
