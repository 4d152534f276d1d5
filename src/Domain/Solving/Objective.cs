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

    /// <summary>Also adds the linearisation to the equations, if there are any.</summary>
    public double Cost(Estimate estimate, NormalEquations? equations)
    {
        var residuals = new Residuals(estimate.Setting, equations);
        var recent = new Moment[NormalEquations.Reach];
        var (times, totalLooks) = (estimate.Times, 0.0);
        for (var index = 0; index < estimate.Count; index++)
        {
            var body = recent[0]?.Body ?? new Body(estimate.Postures[index], estimate.Setting.Measures);
            body.Place(estimate.Postures[index], estimate.Setting.Measures);
            Array.Copy(recent, 1, recent, 0, recent.Length - 1);
            var camera = estimate.CameraAt(index);
            recent[^1] = new(estimate.Frames[index], times[index], body, camera, index) { AimAxes = estimate.Steers ? Aim.Of(camera.CameraFromWorld.Rotation).Axes() : default };

            var looks = times.Share(index) / LookSeconds;
            totalLooks += looks;
            foreach (var term in terms)
            {
                // Nothing ties frames together across an absence.
                var first = index + 1 - term.Span;
                if (term.Span > 0 && first >= 0 && estimate.Frames[index] - estimate.Frames[first] < term.Span)
                {
                    residuals.Begin(first, looks);
                    term.Evaluate(recent.AsSpan(recent.Length - term.Span), residuals);
                }
            }
        }

        foreach (var term in terms.Where(term => term.Span == 0))
        {
            residuals.Begin(0, Math.Max(1, totalLooks / IndependentLooks));
            term.Evaluate([], residuals);
        }

        return residuals.Cost;
    }
}
