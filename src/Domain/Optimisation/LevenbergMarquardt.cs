namespace MocapWeb.Domain.Optimisation;

/// <summary>Damped Gauss–Newton over block-banded normal equations. It knows nothing of what the unknowns mean.</summary>
internal static class LevenbergMarquardt
{
    /// <summary>
    /// Damping is a multiple of the identity, as all unknowns are metres or radians. Scaling it by the diagonal
    /// would let the stiff smoothness terms freeze the slow changes that matter most.
    /// </summary>
    private const double FirstDamping = 30, LeastDamping = 0.1, MostDamping = 1e9;

    /// <param name="cost">Gives a state's cost, and adds its linearisation to the equations when handed them.</param>
    /// <param name="move">Gives the state after a step.</param>
    /// <param name="tolerance">Stops when a step gains less than this share of the cost.</param>
    public static (TState State, int Iterations, Termination Termination) Minimise<TState>(
        TState state, NormalEquations equations, Func<TState, NormalEquations?, double> cost, Func<TState, double[], TState> move,
        int mostIterations, double tolerance, CancellationToken cancellation)
    {
        var damping = FirstDamping;
        for (var iteration = 1; iteration <= mostIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            equations.Clear();
            var now = cost(state, equations);
            for (var unknown = 0; unknown < equations.Unknowns; unknown++)
            {
                equations.Diagonal(unknown) += damping;
            }

            // A shorter step along the same line costs far less than another linearisation.
            var (before, step, halvings) = (now, new BandedCholesky(equations).Solve(), 0);
            for (; step is not null && halvings < 3; halvings++, step = [.. step.Select(value => value / 2)])
            {
                var moved = move(state, step);
                if (cost(moved, null) is var after && after < before)
                {
                    (state, now) = (moved, after);
                    break;
                }
            }

            if (now < before && halvings == 0 && before - now < tolerance * before)
            {
                return (state, iteration, Termination.Converged);
            }

            damping = Math.Max(LeastDamping, damping * (now == before ? 30 : halvings == 0 ? 0.4 : 3 * halvings));
            if (damping > MostDamping)
            {
                return (state, iteration, Termination.NoProgress);
            }
        }

        return (state, mostIterations, Termination.IterationLimit);
    }
}
