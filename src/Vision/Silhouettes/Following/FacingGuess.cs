using System.Numerics;
using MocapWeb.Domain.Signals;
using MocapWeb.Vision.Silhouettes.Fitting;

namespace MocapWeb.Vision.Silhouettes.Following;

/// <summary>
/// Which way the body faces through a stretch: the cheapest sequence of facings over the glances. People mostly face the way they
/// travel, and otherwise the camera, and they turn seldom.
/// </summary>
internal sealed class FacingGuess
{
    /// <summary>What a glance's costs count for, and the most that one glance can say against a facing.</summary>
    private const double FitWeight = 0.5, MostFitCost = 6;

    /// <summary>Of travelling sideways, at a speed in heights a second that leaves no doubt of travel.</summary>
    private const double SidewaysCost = 4, BriskSpeed = 0.45;

    /// <summary>In heights a second.</summary>
    private const float FastWalk = 1, SlowRun = 1.35f;

    private const double AwayCost = 0.3, TurnCost = 2.5, TravelSeconds = 0.4;

    private readonly Glance[] glances;
    private readonly float[] yaws;
    private readonly Vector2[] velocities;

    /// <param name="focalPixels">A rough one, to turn growth into approach.</param>
    /// <param name="yawBefore">Where the stretch carries on from another.</param>
    public FacingGuess(IReadOnlyList<Cutout> cutouts, IReadOnlyList<double> times, Glance[] glances, StatureTrend statures,
        float focalPixels, float? yawBefore)
    {
        this.glances = glances;

        // A silhouette that the picture's edge cuts seems to move at half its speed.
        var isMostlyCut = 2 * cutouts.Count(cutout => cutout.IsCut) > cutouts.Count;
        int[] whole = [.. Enumerable.Range(0, cutouts.Count).Where(index => isMostlyCut || !cutouts[index].IsCut)];
        velocities = Array.ConvertAll(glances, glance => Velocity(glance.Seconds));
        var regrets = Viterbi.Regrets(glances.Length, Glance.Facings, Cost, (_, from, to) => Turning(Glance.YawOf(to) - Glance.YawOf(from)));
        Facings = Viterbi.Path(regrets);
        yaws = new float[glances.Length];
        for (var (step, last) = (0, yawBefore ?? 0); step < yaws.Length; step++)
        {
            last = yaws[step] = last + MathF.IEEERemainder(Glance.YawOf(Facings[step]) - last, MathF.Tau);
        }

        double Cost(int step, int facing)
        {
            var ((sine, cosine), glance, speed) = (MathF.SinCos(Glance.YawOf(facing)), glances[step], velocities[step].Length());
            var astray = 1 - Vector2.Dot(new(sine, cosine), velocities[step]) / (speed + 1e-6);
            return Math.Min(MostFitCost, FitWeight * (glance.Costs[facing] - glance.Costs.Min())) * (glance.Cutout.IsCut ? 0.3 : 1)
                + SidewaysCost * Math.Min(1, Math.Pow(speed / BriskSpeed, 2)) * astray + AwayCost * Math.Max(0, -cosine)
                + (step == 0 && yawBefore is { } before ? Turning(Glance.YawOf(facing) - before) : 0);
        }

        // To the right and toward the camera, in heights a second.
        Vector2 Velocity(double seconds)
        {
            seconds = times[cutouts[whole.MinBy(index => Math.Abs(times[cutouts[index].Frame] - seconds))].Frame];
            var near = Array.FindAll(whole, index => Math.Abs(times[cutouts[index].Frame] - seconds) <= TravelSeconds);
            var (first, last) = (cutouts[near[0]], cutouts[near[^1]]);
            var (before, after) = (statures[near[0]].Height, statures[near[^1]].Height);
            var shift = new Vector2(2 * (Feet(last) - Feet(first)) / (before + after), focalPixels / before - focalPixels / after);
            return shift / (float)Math.Max(times[last.Frame] - times[first.Frame], TravelSeconds / 2);
        }
    }

    /// <summary>For each glance, in eighths of a turn.</summary>
    public int[] Facings { get; }

    public float YawAt(double seconds)
    {
        var next = Array.FindIndex(glances, glance => glance.Seconds >= seconds);
        return next <= 0 ? yaws[next == 0 ? 0 : ^1]
            : float.Lerp(
                yaws[next - 1], yaws[next], (float)((seconds - glances[next - 1].Seconds) / (glances[next].Seconds - glances[next - 1].Seconds)));
    }

    /// <summary>See <see cref="TenPartFigure.Haste"/>.</summary>
    public float HasteAt(double seconds) => Math.Clamp(
        (velocities.Zip(glances).OrderBy(near => Math.Abs(near.Second.Seconds - seconds)).Take(3)
            .Average(near => near.First.Length()) - FastWalk) / (SlowRun - FastWalk), 0, 1);

    private static double Turning(float radians) => TurnCost * Math.Abs(Math.IEEERemainder(radians, Math.Tau)) / Glance.YawOf(1);

    /// <summary>The middle of the lowest third, which a bow or a reach leaves in place.</summary>
    private static float Feet(Cutout cutout)
    {
        var cells = cutout.Person.AsSpan(cutout.Box.Bottom - cutout.Box.Height / 3 - 1, cutout.Box.Height / 3 + 1)
            .ToArray().Aggregate((all, row) => all | row);
        return cutout.ToPixels(new Vector2(((int)UInt128.TrailingZeroCount(cells) + Cutout.Side - (int)UInt128.LeadingZeroCount(cells)) / 2f, 0)).X;
    }
}
