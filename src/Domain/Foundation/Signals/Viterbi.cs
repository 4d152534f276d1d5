namespace MocapWeb.Domain.Signals;

/// <summary>The cheapest sequence of states, and how dear each alternative is.</summary>
internal static class Viterbi
{
    /// <summary>
    /// For each step and state, how much more than the best path the best path through it costs.
    /// The best path is where this is zero.
    /// </summary>
    /// <param name="stateCost">Of a state at a step.</param>
    /// <param name="moveCost">Of arriving at a step: (step, from, to).</param>
    public static double[,] Regrets(int steps, int states, Func<int, int, double> stateCost, Func<int, int, int, double> moveCost)
    {
        var (own, total) = (new double[steps, states], new double[steps, states]);
        for (var step = 0; step < steps; step++)
        {
            for (var to = 0; to < states; to++)
            {
                var least = step == 0 ? 0 : double.PositiveInfinity;
                for (var from = 0; from < states && step > 0; from++)
                {
                    least = Math.Min(least, total[step - 1, from] + moveCost(step, from, to));
                }

                total[step, to] = least + (own[step, to] = stateCost(step, to));
            }
        }

        var (ahead, behind) = (new double[states], new double[states]);
        for (var step = steps - 1; step >= 0; step--)
        {
            var best = double.PositiveInfinity;
            for (var from = 0; from < states; from++)
            {
                best = Math.Min(best, total[step, from] += ahead[from]);
                behind[from] = double.PositiveInfinity;
                for (var to = 0; to < states && step > 0; to++)
                {
                    behind[from] = Math.Min(behind[from], moveCost(step, from, to) + own[step, to] + ahead[to]);
                }
            }

            for (var state = 0; state < states; state++)
            {
                total[step, state] -= best;
            }

            (ahead, behind) = (behind, ahead);
        }

        return total;
    }

    /// <summary>The state at each step of the best path.</summary>
    public static int[] Path(double[,] regrets) =>
        [.. Enumerable.Range(0, regrets.GetLength(0)).Select(step => Enumerable.Range(0, regrets.GetLength(1)).MinBy(state => regrets[step, state]))];

    /// <summary>For each step, how much cheaper it is for a yes-or-no property of the state to hold than not.</summary>
    public static double[] Margins(double[,] regrets, Func<int, bool> holds)
    {
        var margins = new double[regrets.GetLength(0)];
        for (var step = 0; step < margins.Length; step++)
        {
            var (yes, no) = (double.PositiveInfinity, double.PositiveInfinity);
            for (var state = 0; state < regrets.GetLength(1); state++)
            {
                ref var side = ref holds(state) ? ref yes : ref no;
                side = Math.Min(side, regrets[step, state]);
            }

            margins[step] = no - yes;
        }

        return margins;
    }

    /// <summary>Yes or no at each step, from the evidence for yes and a cost for each change of mind.</summary>
    public static bool[] Decide(int steps, Func<int, double> evidence, double changeCost) =>
    [
        .. Margins(Regrets(steps, 2, (step, state) => -state * evidence(step), (_, from, to) => from == to ? 0 : changeCost), state => state == 1)
            .Select(margin => margin > 0),
    ];
}
