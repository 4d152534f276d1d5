using System.Numerics;
using MocapWeb.Domain.Signals;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>
/// Which way the body faces through a stretch: the cheapest sequence of facings over the cold starts. People mostly face the way they
/// travel, and otherwise the camera, and they turn seldom.
/// </summary>
internal sealed class YawEstimator
{
    /// <summary>The most that one cold start can say against a facing.</summary>
    private const double MostFitCost = 6;

    /// <summary>In heights a second: a speed that leaves no doubt of travel.</summary>
    private const double BriskSpeed = 0.45;

    /// <summary>In heights a second.</summary>
    private const float FastWalk = 1, SlowRun = 1.35f;

    private const double TravelSeconds = 0.4;

    private readonly ColdStart[] starts;
    private readonly float[] yaws;
    private readonly Vector2[] velocities;

    /// <param name="focalPixels">A rough one, to turn growth into approach.</param>
    /// <param name="yawBefore">Where the stretch carries on from another.</param>
    public YawEstimator(IReadOnlyList<SilhouetteRoi> rois, IReadOnlyList<double> times, ColdStart[] starts, ScaleModel scales,
        float focalPixels, float? yawBefore, SequenceOptions options)
    {
        this.starts = starts;

        // A silhouette that the picture's edge cuts seems to move at half its speed.
        var isMostlyCut = 2 * rois.Count(roi => roi.IsCut) > rois.Count;
        int[] whole = [.. Enumerable.Range(0, rois.Count).Where(index => isMostlyCut || !rois[index].IsCut)];
        velocities = Array.ConvertAll(starts, start => Velocity(start.Seconds));
        var regrets = Viterbi.Regrets(starts.Length, ColdStart.Facings, Cost, (_, from, to) => Turning(ColdStart.YawOf(to) - ColdStart.YawOf(from)));
        Facings = Viterbi.Path(regrets);
        yaws = new float[starts.Length];
        for (var (step, last) = (0, yawBefore ?? 0); step < yaws.Length; step++)
        {
            last = yaws[step] = last + MathF.IEEERemainder(ColdStart.YawOf(Facings[step]) - last, MathF.Tau);
        }

        double Cost(int step, int facing)
        {
            var ((sine, cosine), start, speed) = (MathF.SinCos(ColdStart.YawOf(facing)), starts[step], velocities[step].Length());
            var astray = 1 - Vector2.Dot(new(sine, cosine), velocities[step]) / (speed + 1e-6);
            return Math.Min(MostFitCost, options.FacingFitWeight * (start.Costs[facing] - start.Costs.Min())) * (start.Roi.IsCut ? 0.3 : 1)
                + options.SidewaysCost * Math.Min(1, Math.Pow(speed / BriskSpeed, 2)) * astray + options.AwayCost * Math.Max(0, -cosine)
                + (step == 0 && yawBefore is { } before ? Turning(ColdStart.YawOf(facing) - before) : 0);
        }

        double Turning(float radians) => options.TurnCost * Math.Abs(Math.IEEERemainder(radians, Math.Tau)) / ColdStart.YawOf(1);

        // To the right and toward the camera, in heights a second.
        Vector2 Velocity(double seconds)
        {
            seconds = times[rois[whole.MinBy(index => Math.Abs(times[rois[index].Frame] - seconds))].Frame];
            var near = Array.FindAll(whole, index => Math.Abs(times[rois[index].Frame] - seconds) <= TravelSeconds);
            var (first, last) = (rois[near[0]], rois[near[^1]]);
            var (before, after) = (scales[near[0]].Height, scales[near[^1]].Height);
            var shift = new Vector2(2 * (Feet(last) - Feet(first)) / (before + after), focalPixels / before - focalPixels / after);
            return shift / (float)Math.Max(times[last.Frame] - times[first.Frame], TravelSeconds / 2);
        }
    }

    /// <summary>For each cold start, in eighths of a turn.</summary>
    public int[] Facings { get; }

    public float YawAt(double seconds)
    {
        var next = Array.FindIndex(starts, start => start.Seconds >= seconds);
        return next <= 0 ? yaws[next == 0 ? 0 : ^1]
            : float.Lerp(
                yaws[next - 1], yaws[next], (float)((seconds - starts[next - 1].Seconds) / (starts[next].Seconds - starts[next - 1].Seconds)));
    }

    /// <summary>See <see cref="TenPartModel.RunFactor"/>.</summary>
    public float RunFactorAt(double seconds) => Math.Clamp(
        (velocities.Zip(starts).OrderBy(near => Math.Abs(near.Second.Seconds - seconds)).Take(3)
            .Average(near => near.First.Length()) - FastWalk) / (SlowRun - FastWalk), 0, 1);

    /// <summary>The middle of the lowest third, which a bow or a reach leaves in place.</summary>
    private static float Feet(SilhouetteRoi roi)
    {
        var cells = roi.Person.AsSpan(roi.Box.Bottom - roi.Box.Height / 3 - 1, roi.Box.Height / 3 + 1)
            .ToArray().Aggregate((all, row) => all | row);
        return roi.ToPixels(new Vector2(((int)UInt128.TrailingZeroCount(cells) + SilhouetteRoi.Side - (int)UInt128.LeadingZeroCount(cells)) / 2f, 0)).X;
    }
}
