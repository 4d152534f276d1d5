using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Keyframes;

/// <summary>A frame worth checking, as it stands for many.</summary>
/// <param name="Share">Of the frames that show this half of the body, the share that this keyframe covers.</param>
/// <param name="ShareSoFar">The share that it and the keyframes before it cover together.</param>
public sealed record Keyframe(int Frame, BodyHalf Half, double Share, double ShareSoFar);

/// <summary>
/// The greedy choice of Loy and others, section 4.3: each new keyframe is the one that brings all frames nearest in time
/// to a well-represented one.
/// </summary>
internal static class KeyframeSelector
{
    /// <summary>The paper's α.</summary>
    private const double WantedShare = 0.95;

    /// <summary>A take that never repeats itself would need more than anyone will look through.</summary>
    private const int MostKeyframes = 40;

    private const int MostCandidates = 600;

    public static List<Keyframe> Select(PoseLikeness likeness, BodyHalf half)
    {
        var (track, root) = (likeness.Track, half == BodyHalf.Upper ? Keypoint.LeftArm : Keypoint.LeftUpLeg);
        int[] seen = [.. Enumerable.Range(0, track.FrameCount).Where(frame => track[frame, root].Seen && track[frame, Track.Opposite(root)].Seen)];

        // Frames are counted among those seen, so that an absence is not a gap to be filled.
        int Rank(int frame) => Array.BinarySearch(seen, frame);
        double Share(IEnumerable<(int First, int Last)> runs) => likeness.Bridge(runs).Sum(run => Rank(run.Last) - Rank(run.First) + 1.0) / seen.Length;

        // Equation 2: a frame in a gap between well-represented frames g apart is g from the two together.
        double Cost(IEnumerable<(int First, int Last)> runs)
        {
            var (cost, reached) = (0.0, -1);
            foreach (var (first, last) in runs.Select(run => (Rank(run.First), Rank(run.Last))).Append((seen.Length, seen.Length)))
            {
                cost += first > reached ? (first - reached) * (first - reached - 1.0) : 0;
                reached = Math.Max(reached, last);
            }

            return cost;
        }

        // A candidate's gain only shrinks as others are chosen, so only the leader needs to be worked out again.
        var candidates = new PriorityQueue<(int Frame, List<(int First, int Last)> Runs), double>(seen
            .Where((_, index) => index % (seen.Length / MostCandidates + 1) == 0)
            .Select(frame => ((frame, likeness.Alike(frame, half)), double.NegativeInfinity)));
        var (chosen, represented) = (new List<Keyframe>(), new List<(int First, int Last)>());
        var cost = Cost(represented);
        while (Share(represented) < WantedShare && chosen.Count < MostKeyframes && candidates.TryDequeue(out var candidate, out _))
        {
            List<(int First, int Last)> together = [.. represented.Concat(candidate.Runs).Order()];
            var change = Cost(together) - cost;
            if (candidates.TryPeek(out _, out var rival) && rival < change)
            {
                candidates.Enqueue(candidate, change);
            }
            else if (change < 0)
            {
                (represented, cost) = (together, cost + change);
                chosen.Add(new(candidate.Frame, half, Share(candidate.Runs), Share(represented)));
            }
        }

        return chosen;
    }
}
