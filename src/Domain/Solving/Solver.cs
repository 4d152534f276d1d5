using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving;

/// <summary>Fits a scene of any rigs and cameras to its observations: in one piece, or a long shot in overlapping windows.</summary>
internal sealed class Solver(SolverOptions options, CancellationToken cancellation)
{
    /// <summary>Frames held still at a window's start; as many as a term reaches back, so the seam is as smooth as the rest.</summary>
    private const int SeamFrames = NormalEquations.Reach - 1;

    private readonly LevenbergMarquardt optimiser = new(cancellation);

    /// <summary>The cost of a problem's start.</summary>
    public double Cost(Problem problem) => ObjectiveOf(TermsOf(problem), problem.Start).Cost(problem.Start, null);

    public Solution Solve(Problem problem, LevenbergMarquardtOptions stopping, Action<double>? progress = null)
    {
        var (terms, iterations, worst) = (TermsOf(problem), 0, Termination.Converged);
        SolverState Minimise(Objective objective, SolverState start)
        {
            var (end, taken, termination) = optimiser.Minimise(objective, start, stopping);
            (iterations, worst) = (iterations + taken, termination > worst ? termination : worst);
            return end;
        }

        SolverState MinimiseWindow(SolverState start, bool holdsShared, int heldFrames)
        {
            var objective = ObjectiveOf(terms, start, holdsShared || problem.HoldsShared);
            objective.Layout.HeldFrames = heldFrames;
            return Minimise(objective, start);
        }

        var whole = ObjectiveOf(terms, problem.Start, problem.HoldsShared);
        var solved = problem.Start.Count <= options.WindowFrames ? Minimise(whole, problem.Start) : InWindows(problem.Start, MinimiseWindow, progress);
        return new(solved, iterations, worst, whole.Costs(problem.Start).Sum(),
            [.. terms.Zip(whole.Costs(solved)).GroupBy(term => term.First.Name, (name, kind) => (Term: name, Cost: kind.Sum(term => term.Second)))
                .OrderByDescending(kind => kind.Cost)]);
    }

    private ITerm[] TermsOf(Problem problem) => [.. TermRegistry.For(problem).Select(options.AdjustTerm).OfType<ITerm>()];

    private Objective ObjectiveOf(ITerm[] terms, SolverState start, bool holdsShared = false) =>
        new(terms, start, holdsShared) { IndependentSamples = options.IndependentSamples };

    /// <summary>The shared unknowns come from stretches spread through the shot, and are then held.</summary>
    /// <param name="minimise">Takes a start, whether to hold the shared unknowns, and how many frames to hold.</param>
    private SolverState InWindows(SolverState state, Func<SolverState, bool, int, SolverState> minimise, Action<double>? progress)
    {
        var length = options.WindowFrames / options.Stretches;
        var sample = Enumerable.Range(0, options.Stretches).SelectMany(n => Enumerable.Range(n * (state.Count - length) / (options.Stretches - 1), length));
        var solved = state.WithSharedOf(minimise(state.Part([.. sample]), false, 0));
        for (var start = 0; ; start += options.WindowFrames - options.OverlapFrames)
        {
            var count = Math.Min(options.WindowFrames, solved.Count - start);
            minimise(solved.Part([.. Enumerable.Range(start, count)]), true, start == 0 ? 0 : SeamFrames).CopyFramesTo(solved, start);
            progress?.Invoke((double)(start + count) / solved.Count);
            if (start + count == solved.Count)
            {
                return solved;
            }
        }
    }
}
