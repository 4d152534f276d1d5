using System.Numerics;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Vision.Tracking.Keyframes.Transfer;

/// <summary>One frame's joints, by <see cref="Stick.Joints"/>, in its window.</summary>
/// <param name="Keys">The marked frames that they came from, for the upper and the lower body.</param>
/// <param name="Confidence">For each half, from 0 to 1.</param>
internal sealed record TransferredFrame(int Frame, Vector2[] Pose, EdgeTemplate[] Keys, Vector2 Confidence);

/// <summary>
/// Transfers the marks to every frame. Each frame is fitted afresh from the marked frames most like it, so nothing is ever lost
/// for long, and also from the frames before and after, which reaches poses that no marked frame resembles.
/// </summary>
internal static class JointTransfer
{
    public static TransferredFrame[] Transfer(
        ShapeFile shapes, IReadOnlyList<EdgeTemplate> keys, TransferOptions options, Action<double> progress, CancellationToken cancellation)
    {
        int[] frames = [.. Enumerable.Range(0, shapes.Times.Count).Where(frame => shapes.Windows[frame].ShowsFigure)];
        var (matcher, marked, done) = (new EdgeMatcher(), keys.ToDictionary(key => key.Frame), 0);
        List<TransferredPose>[] fits = [.. frames.Select(_ => new List<TransferredPose>())];
        foreach (var way in (int[])[1, -1])
        {
            for (var step = way > 0 ? 0 : frames.Length - 1; step >= 0 && step < frames.Length; step += way)
            {
                cancellation.ThrowIfCancellationRequested();
                progress(done++ / (2.0 * frames.Length));
                if (marked.TryGetValue(frames[step], out var key))
                {
                    fits[step] = [new(key.Pose, [key, key], default)];
                    continue;
                }

                matcher.Show(shapes.ShapeAt(frames[step]));
                if (way > 0 && matcher.Rank(keys) is [var upper, var lower])
                {
                    fits[step].AddRange(upper.Zip(lower).Take(options.KeysAFrame).Select(pair => matcher.Fit([pair.First, pair.Second])));
                }

                if (fits.ElementAtOrDefault(step - way) is { } neighbour)
                {
                    var start = Join(half => neighbour.MinBy(pose => pose.Mismatch[half])!.Pose);
                    fits[step].Add(matcher.Fit([.. Enumerable.Range(0, 2).Select(half => keys.MinBy(other => Jump(other.Pose, start, half))!)], start));
                }
            }
        }

        double[] times = [.. frames.Select(frame => shapes.Times[frame])];
        TransferredPose[][] halves = [.. Enumerable.Range(0, 2).Select(half => Choose(fits, times, half, options))];
        float[] usual = [.. halves.Select((poses, half) => poses.Select(pose => pose.Mismatch[half]).Order().ElementAt(poses.Length / 4))];
        float Confidence(int step, int half) =>
            1 / (1 + MathF.Pow(Math.Max(0, halves[half][step].Mismatch[half] - usual[half]) / options.DoubtfulPixels, 2));
        return [.. frames.Select((frame, step) => new TransferredFrame(
            frame, Join(half => halves[half][step].Pose), [halves[0][step].Keys[0], halves[1][step].Keys[1]],
            new(Confidence(step, 0), Confidence(step, 1))))];
    }

    private static Vector2[] Join(Func<int, Vector2[]> poseOfHalf) => [.. poseOfHalf(0)[..Stick.JointsAHalf], .. poseOfHalf(1)[Stick.JointsAHalf..]];

    /// <summary>The sequence of fits that matches best and jumps least.</summary>
    private static TransferredPose[] Choose(List<TransferredPose>[] fits, double[] times, int half, TransferOptions options)
    {
        // A fit from each of the marked frames, and one from each neighbour.
        var states = options.KeysAFrame + 2;
        TransferredPose At(int step, int state) => fits[step][Math.Min(state, fits[step].Count - 1)];
        var regrets = Viterbi.Regrets(
            fits.Length, states,
            (step, state) => At(step, state).Mismatch[half] * times.Share(step) / options.JumpSeconds,
            (step, from, to) =>
                Math.Min(Jump(At(step - 1, from).Pose, At(step, to).Pose, half), Jump(At(step - 1, from).Pose, At(step, to).Pose, half, swap: 1)));
        return [.. Viterbi.Path(regrets).Select((state, step) => Blend(At(step, state), fits[step], half, options))];
    }

    private static TransferredPose Blend(TransferredPose chosen, List<TransferredPose> all, int half, TransferOptions options) => chosen with
    {
        Pose = [.. chosen.Pose.Select((place, joint) =>
        {
            var sum = Vector3.Zero;
            foreach (var other in all)
            {
                var worse = Math.Max(0, other.Mismatch[half] - chosen.Mismatch[half]) / options.BlendMismatch;
                sum += new Vector3(other.Pose[joint], 1)
                    * MathF.Exp(-worse - Vector2.DistanceSquared(other.Pose[joint], place) / (2 * options.BlendPixels * options.BlendPixels));
            }

            return new Vector2(sum.X, sum.Y) / sum.Z;
        })],
    };

    /// <summary>The mean distance between two poses' joints in one half.</summary>
    /// <param name="swap">1 to compare each side with the other.</param>
    private static float Jump(Vector2[] from, Vector2[] to, int half, int swap = 0)
    {
        var sum = 0f;
        for (var joint = half * Stick.JointsAHalf; joint < (half + 1) * Stick.JointsAHalf; joint++)
        {
            sum += Vector2.Distance(from[joint], to[joint ^ swap]);
        }

        return sum / Stick.JointsAHalf;
    }
}
