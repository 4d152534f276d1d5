using System.Numerics;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Repair;

/// <summary>Undoes the stretches in which a tracker took left for right, which show as two jumps that swapping removes.</summary>
internal static class SideSwaps
{
    /// <summary>A group is judged by its first few keypoints, so that swapped arms do not turn the whole body round.</summary>
    private const int JudgedPoints = 4;

    /// <summary>The left keypoints of what trades sides together, by <see cref="Annotations.SwapPart"/>.</summary>
    public static readonly Keypoint[][] Groups =
    [
        [LeftArm, LeftUpLeg, LeftForeArm, LeftLeg, LeftEar, LeftHand, LeftFoot, LeftHeel, LeftToe, LeftEye, LeftIndex, LeftPinky, LeftThumb],
        [LeftLeg, LeftFoot, LeftHeel, LeftToe],
        [LeftForeArm, LeftHand, LeftIndex, LeftPinky, LeftThumb],
    ];

    /// <summary>A copy of a track with its swaps undone.</summary>
    public static Track Repair(Track original, RepairOptions options)
    {
        var track = original.Part(0, original.FrameCount);
        foreach (var group in Groups)
        {
            foreach (var (frame, _) in Margins(track, group, _ => 0, options).Index().Where(frame => frame.Item > 0))
            {
                Swap(track, frame, group);
            }
        }

        return track;
    }

    /// <summary>For each frame, how much cheaper the take is with a group swapped there than without.</summary>
    /// <param name="swapCost">What else a frame costs when swapped, in torso lengths a second.</param>
    public static double[] Margins(Track track, Keypoint[] group, Func<int, double> swapCost, RepairOptions options)
    {
        int[] frames = [.. Enumerable.Range(0, track.FrameCount).Where(track.ShowsPerson)];
        double[] sizes = [.. frames.Select(frame => track.ExtentPixels(frame) / 3)];
        double[] costs = [.. frames.Select(frame => (options.SwapCostPerSecond + swapCost(frame)) * track.Times.Share(frame))];

        // A state is whether this frame (bit 0) and the one before (bit 1) are swapped, so that a move sees three frames.
        var regrets = Viterbi.Regrets(
            frames.Length, 4,
            (step, state) => (state & 1) * costs[step],
            (step, from, to) => (from & 1) != to >> 1 ? double.PositiveInfinity
                : (to is 1 or 2 ? options.SwapChangeCost : 0)
                    + Jump(track, group.AsSpan(0, JudgedPoints), frames.AsSpan(0, step + 1), from << 1 | to) / sizes[step]);
        var margins = new double[track.FrameCount];
        foreach (var (frame, margin) in frames.Zip(Viterbi.Margins(regrets, state => (state & 1) == 1)))
        {
            margins[frame] = margin;
        }

        return margins;
    }

    /// <summary>The tracker's own depth went with its mistake, so it is dropped.</summary>
    public static void Swap(Track track, int frame, IEnumerable<Keypoint> lefts)
    {
        foreach (var left in lefts)
        {
            var right = Track.Opposite(left);
            (track[frame, left], track[frame, right]) = (track[frame, right] with { AboutHips = default }, track[frame, left] with { AboutHips = default });
        }
    }

    /// <summary>How far, in pixels, the last frame's left-to-right vectors lie from where the two before it were heading.</summary>
    private static double Jump(Track track, ReadOnlySpan<Keypoint> group, ReadOnlySpan<int> frames, int swapped)
    {
        var (now, before, earlier) = (frames[^1], frames[^2], frames[Math.Max(frames.Length - 3, 0)]);
        var (step, stepBefore) = (track.Times[now] - track.Times[before], track.Times[before] - track.Times[earlier]);
        if (step > 0.25)
        {
            return 0;
        }

        var carry = earlier == before ? 0 : (float)Math.Min(step / stepBefore, 1.5) / 2;
        var total = 0.0;
        foreach (var left in group)
        {
            var confidence = 1f;
            Vector2 Across(int frame, int bit)
            {
                var (a, b) = (track[frame, left], track[frame, Track.Opposite(left)]);
                confidence = Math.Min(confidence, Math.Min(a.Confidence, b.Confidence));
                return new Vector2(a.X - b.X, a.Y - b.Y) * ((swapped >> bit & 1) == 0 ? 1 : -1);
            }

            total += (Across(now, 0) - (1 + carry) * Across(before, 1) + carry * Across(earlier, 2)).Length() * Math.Sqrt(confidence);
        }

        return total / group.Length;
    }
}
