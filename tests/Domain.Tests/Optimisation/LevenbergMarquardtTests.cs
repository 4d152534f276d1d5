using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Tests.Optimisation;

public class LevenbergMarquardtTests
{
    private static readonly LevenbergMarquardtOptions Patient = new() { MostIterations = 200, Tolerance = 1e-9 };

    [Fact]
    public void It_follows_Rosenbrocks_valley_to_the_minimum()
    {
        var (point, _, termination) = new LevenbergMarquardt(default).Minimise(new Rosenbrock(), [-1.2, 1], Patient);

        Assert.Equal(Termination.Converged, termination);
        Assert.Equal([1.0, 1.0], point, (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void A_held_unknown_keeps_its_value()
    {
        var problem = new Rosenbrock();
        problem.Layout.Hold(problem.Block, [0]);

        Assert.Equal([-1.2, 1.44], new LevenbergMarquardt(default).Minimise(problem, [-1.2, 1], Patient).State, (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void It_says_when_it_ran_out_of_iterations_or_could_gain_nothing()
    {
        var optimiser = new LevenbergMarquardt(default);

        Assert.Equal(Termination.IterationLimit, optimiser.Minimise(new Rosenbrock(), [-1.2, 1], Patient with { MostIterations = 2 }).Termination);
        Assert.Equal(Termination.NoProgress, optimiser.Minimise(new Rosenbrock(), [1, 1], Patient).Termination);
    }

    /// <summary>1 + (1 − x)² + 100 (y − x²)².</summary>
    private sealed class Rosenbrock : ILeastSquaresProblem<double[]>
    {
        public Rosenbrock() => Block = Layout.AddShared(2);

        public ParameterLayout Layout { get; } = new(frameCount: 0);

        public ParameterBlock Block { get; }

        public double Cost(double[] state, NormalEquations? equations)
        {
            var (row, along, across) = (equations is null ? null : new JacobianRow(equations), 1 - state[0], 10 * (state[1] - state[0] * state[0]));
            row?.Add(Block, 0, 0, -1);
            row?.Commit(along, 1);
            row?.Add(Block, 0, 0, -20 * state[0]);
            row?.Add(Block, 0, 1, 10);
            row?.Commit(across, 1);
            return 1 + along * along + across * across;
        }

        public double[] Move(double[] state, Step step) => step.AddedTo(state, Block);
    }
}
