using MathNet.Numerics.LinearAlgebra;

namespace MocapWeb.Domain.Optimisation;

/// <summary>
/// Damped Gauss–Newton over block-banded normal equations. It knows nothing of what the unknowns mean. The equations are large,
/// so one instance reuses them from problem to problem.
/// </summary>
internal sealed class LevenbergMarquardt(CancellationToken cancellation)
{
    /// <summary>On the diagonal, this keeps an unknown where it is.</summary>
    private const double Pinned = 1e20;

    private const int MostHalvings = 3;

    private NormalEquations? equations;

    public (TState State, int Iterations, Termination Termination) Minimise<TState>(
        ILeastSquaresProblem<TState> problem, TState state, LevenbergMarquardtOptions options)
    {
        var damping = options.FirstDamping;
        for (var iteration = 1; iteration <= options.MostIterations; iteration++)
        {
            var (before, system) = Linearise(problem, state, damping);

            // A shorter step along the same line costs far less than another linearisation.
            var (now, step, halvings) = (before, system.Solve(), 0);
            for (; step is not null && halvings < MostHalvings; halvings++, step = [.. step.Select(value => value / 2)])
            {
                var moved = problem.Move(state, new(problem.Layout, step));
                if (problem.Cost(moved, null) is var after && after < before)
                {
                    (state, now) = (moved, after);
                    break;
                }
            }

            if (now < before && halvings == 0 && before - now < options.Tolerance * before)
            {
                return (state, iteration, Termination.Converged);
            }

            damping = Math.Max(options.LeastDamping, damping * (now == before ? 30 : halvings == 0 ? 0.4 : 3 * halvings));
            if (damping > options.MostDamping)
            {
                return (state, iteration, Termination.NoProgress);
            }
        }

        return (state, options.MostIterations, Termination.IterationLimit);
    }

    /// <summary>Of the shared unknowns at a state, with every frame's marginalised, under a prior of unit variance on all. Null if singular.</summary>
    public Matrix<double>? SharedCovariance<TState>(ILeastSquaresProblem<TState> problem, TState state) =>
        Linearise(problem, state, damping: 1).System is var system && system.Solve() is not null ? system.SchurComplement().Inverse() : null;

    private (double Cost, BandedCholesky System) Linearise<TState>(ILeastSquaresProblem<TState> problem, TState state, double damping)
    {
        cancellation.ThrowIfCancellationRequested();
        if (equations?.Fits(problem.Layout) == true)
        {
            equations.Clear();
        }
        else
        {
            equations = new(problem.Layout);
        }

        var cost = problem.Cost(state, equations);
        for (var unknown = 0; unknown < equations.Unknowns; unknown++)
        {
            equations.Diagonal(unknown) += damping;
        }

        foreach (var unknown in problem.Layout.Held)
        {
            equations.Diagonal(unknown) += Pinned;
        }

        return (cost, new(equations));
    }
}
