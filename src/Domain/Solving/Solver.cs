using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving;

/// <summary>Fits an estimate to terms: in one piece, or a long take in overlapping windows so that memory stays flat.</summary>
internal sealed class Solver(IReadOnlyList<ITerm> terms, int mostIterations, CancellationToken cancellation)
{
    /// <summary>Frames held still at a window's start; as many as a term reaches back, so the seam is as smooth as the rest.</summary>
    private const int SeamFrames = NormalEquations.Reach - 1;

    private const int WindowFrames = 1000;
    private const double Tolerance = 2e-3;
    private const double Pinned = 1e20;

    private readonly Objective objective = new(terms);
    private NormalEquations? equations;

    /// <summary>Shared unknowns that stay as they are, by their place in a step of the <see cref="Setting"/>.</summary>
    public IReadOnlyList<int> Held { get; init; } = [];

    /// <summary>Over all that it has fitted.</summary>
    public int Iterations { get; private set; }

    /// <summary>The worst over all that it has fitted.</summary>
    public Termination Termination { get; private set; }

    public Estimate Fit(Estimate estimate, Action<double>? progress = null)
    {
        if (estimate.Count <= WindowFrames)
        {
            return Fit(estimate, 0, holdSetting: false);
        }

        // The setting comes from stretches spread through the take, and is then held.
        const int Stretches = 8;
        var (length, overlap) = (WindowFrames / Stretches, WindowFrames / 8);
        var sample = Enumerable.Range(0, Stretches).SelectMany(n => Enumerable.Range(n * (estimate.Count - length) / (Stretches - 1), length));
        var setting = Fit(estimate.Part([.. sample]), 0, holdSetting: false).Setting;
        estimate = estimate with { Postures = [.. estimate.Postures], Cameras = [.. estimate.Cameras], Setting = setting };
        for (var start = 0; ; start += WindowFrames - overlap)
        {
            var count = Math.Min(WindowFrames, estimate.Count - start);
            var window = Fit(estimate.Part([.. Enumerable.Range(start, count)]), start == 0 ? 0 : SeamFrames, holdSetting: true);
            window.Postures.CopyTo(estimate.Postures, start);
            window.Cameras.CopyTo(estimate.Cameras, start);
            progress?.Invoke((double)(start + count) / estimate.Count);
            if (start + count == estimate.Count)
            {
                return estimate;
            }
        }
    }

    /// <summary>Fits the postures alone.</summary>
    public Estimate FitFrames(Estimate estimate) => Fit(estimate, 0, holdSetting: true);

    private Estimate Fit(Estimate estimate, int heldFirst, bool holdSetting)
    {
        var shared = estimate.Count * estimate.Block;
        int[] held =
        [
            .. Enumerable.Range(0, heldFirst * estimate.Block),
            .. Enumerable.Range(shared, holdSetting ? estimate.Setting.Unknowns : 0),
            .. Held.Select(unknown => shared + unknown),

            // The first camera anchors the world.
            .. Enumerable.Range(Estimate.Camera, estimate.Steers ? Steering.Count : 0),
        ];
        double Cost(Estimate state, NormalEquations? linearised)
        {
            foreach (var unknown in linearised is null ? [] : held)
            {
                linearised!.Diagonal(unknown) = Pinned;
            }

            return objective.Cost(state, linearised);
        }

        equations = equations?.Panels.Length == estimate.Count ? equations : new(estimate.Count, estimate.Block, estimate.Setting.Unknowns);
        var result = LevenbergMarquardt.Minimise(estimate, equations, Cost, (state, step) => state.Moved(step), mostIterations, Tolerance, cancellation);
        (Iterations, Termination) = (Iterations + result.Iterations, result.Termination > Termination ? result.Termination : Termination);
        return result.State;
    }
}
