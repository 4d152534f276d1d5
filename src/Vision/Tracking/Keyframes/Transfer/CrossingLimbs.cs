using System.Numerics;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Vision.Tracking.Keyframes.Transfer;

/// <summary>
/// Seen from the side, a step with the left foot has the shape of a step with the right, and so takes its marks. The legs then
/// seem to bounce off each other where they really cross. This trades sides wherever that makes the limbs swing more smoothly.
/// </summary>
internal static class CrossingLimbs
{
    /// <summary>Far enough apart to step over the frames in which one limb hides the other.</summary>
    private const double StepSeconds = 0.1;

    /// <summary>The cost of overruling the user.</summary>
    private const double Forbidden = 1e4;

    public static TransferredFrame[] Untangle(TransferredFrame[] frames, IReadOnlyList<double> times, TransferOptions options)
    {
        TransferredFrame[] untangled = [.. frames.Select(frame => frame with { Pose = [.. frame.Pose] })];
        int[] steps = [.. Enumerable.Range(0, frames.Length).GroupBy(index => (int)(times[frames[index].Frame] / StepSeconds + 1e-6))
            .Select(group => group.FirstOrDefault(index => IsMarked(frames[index]), group.First()))];
        foreach (var (first, end) in new[] { (0, Stick.JointsAHalf), (Stick.JointsAHalf, Stick.Joints.Count) })
        {
            // From right to left, at the limb's hinge and at its end.
            Vector4[] spans = [.. frames.Select(frame => frame.Pose).Select(pose => new Vector4(pose[first + 2] - pose[first + 3], 0, 0) with
            {
                Z = pose[first + 4].X - pose[first + 5].X,
                W = pose[first + 4].Y - pose[first + 5].Y,
            })];
            double Seconds(int step) => times[frames[steps[step]].Frame];
            Vector4 Span(int step, int swapped) => spans[steps[step]] * (1 - 2 * (swapped & 1));

            // A state is whether this step (bit 0) and the one before (bit 1) are swapped.
            var regrets = Viterbi.Regrets(
                steps.Length, 4,
                (step, state) => (state & 1)
                    * (IsMarked(frames[steps[step]]) ? Forbidden
                        : options.SwapCost + Math.Max(0, Breadth(frames[steps[step]]) - options.SideOnPixels)),
                (step, from, to) => (from & 1) != to >> 1 ? double.PositiveInfinity
                    : step < 2 || Seconds(step) - Seconds(step - 2) > 4 * StepSeconds ? 0
                    : (Span(step - 1, from) - Vector4.Lerp(
                        Span(step - 2, from >> 1), Span(step, to),
                        (float)((Seconds(step - 1) - Seconds(step - 2)) / (Seconds(step) - Seconds(step - 2))))).Length() * 2);
            int[] swaps = [.. Viterbi.Margins(regrets, state => (state & 1) == 1).Select(margin => margin > 0 ? 1 : 0)];
            for (var index = 0; index < frames.Length; index++)
            {
                var step = Array.BinarySearch(steps, index) is var found && found >= 0 ? found : Math.Max(~found - 1, 0);
                var next = Math.Min(step + 1, steps.Length - 1);
                var share = next == step ? 0 : (float)(index - steps[step]) / (steps[next] - steps[step]);
                var expected = Vector4.Lerp(Span(step, swaps[step]), Span(next, swaps[next]), share);
                for (var joint = first; joint < end && Vector4.Dot(spans[index], expected) < 0 && !IsMarked(frames[index]); joint++)
                {
                    untangled[index].Pose[joint] = frames[index].Pose[joint ^ 1];
                }
            }
        }

        return untangled;
    }

    private static float Breadth(TransferredFrame frame) => Vector2.Distance(frame.Pose[0], frame.Pose[1]);

    private static bool IsMarked(TransferredFrame frame) => frame.Keys[0].Frame == frame.Frame;
}
