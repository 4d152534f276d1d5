using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>The sum of all terms over all frames, weighted by time so that the frame rate does not change the answer.</summary>
internal sealed class Objective(IReadOnlyList<ITerm> terms)
{
    /// <summary>A term's standard deviation is that of one look, and a look lasts this long.</summary>
    public const double LookSeconds = 1.0 / 30;

    /// <summary>
    /// A tracker repeats its mistakes, so however long a take is, it says only about this many independent things about
    /// the setting. The terms on the setting are weighted up to match.
    /// </summary>
    private const double IndependentLooks = 4;

    /// <summary>The frames are shared out in so many parts however many cores there are, so that every machine adds in the same order.</summary>
    private const int Parts = 4;

    private const int Reach = NormalEquations.Reach;

    /// <summary>Also adds the linearisation to the equations, if there are any.</summary>
    public double Cost(Estimate estimate, NormalEquations? equations)
    {
        // A part's first frames reach back into the part before, so they wait until the threads are done.
        var parts = Enumerable.Range(0, Parts)
            .Select(part => (Start: part * estimate.Count / Parts, End: (part + 1) * estimate.Count / Parts, Fork: equations?.Fork())).ToArray();
        var costs = new double[Parts];
        Parallel.For(0, Parts, part => costs[part] = Cost(estimate, parts[part].Start + Reach - 1, parts[part].End, parts[part].Fork));
        var cost = costs.Sum() + parts.Sum(part => Cost(estimate, part.Start, Math.Min(part.Start + Reach - 1, part.End), equations));
        Array.ForEach(parts, part => equations?.Join(part.Fork!));

        var residuals = new Residuals(estimate.Setting, equations);
        residuals.Begin(0, Math.Max(1, Enumerable.Range(0, estimate.Count).Sum(estimate.Times.Share) / LookSeconds / IndependentLooks));
        foreach (var term in terms.Where(term => term.Span == 0))
        {
            term.Evaluate([], residuals);
        }

        return cost + residuals.Cost;
    }

    /// <summary>Of the terms that end on some of the frames.</summary>
    private double Cost(Estimate estimate, int start, int end, NormalEquations? equations)
    {
        var (residuals, recent) = (new Residuals(estimate.Setting, equations), new Moment[Reach]);
        for (var index = Math.Max(start - Reach + 1, 0); index < end; index++)
        {
            var (body, camera) = (recent[0]?.Body ?? new Body(estimate.Postures[index], estimate.Setting.Measures), estimate.CameraAt(index));
            body.Place(estimate.Postures[index], estimate.Setting.Measures);
            Array.Copy(recent, 1, recent, 0, Reach - 1);
            recent[^1] = new(estimate.Frames[index], estimate.Times[index], body, camera, index)
            {
                AimAxes = estimate.Steers ? Aim.Of(camera.CameraFromWorld.Rotation).Axes() : default,
            };

            var looks = estimate.Times.Share(index) / LookSeconds;
            foreach (var term in index < start ? [] : terms)
            {
                // Nothing ties frames together across an absence.
                var first = index + 1 - term.Span;
                if (term.Span > 0 && first >= 0 && estimate.Frames[index] - estimate.Frames[first] < term.Span)
                {
                    residuals.Begin(first, looks);
                    term.Evaluate(recent.AsSpan(Reach - term.Span), residuals);
                }
            }
        }

        return residuals.Cost;
    }
}
