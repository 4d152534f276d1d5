using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.Tests.Signals;

public class ViterbiTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Regrets_match_a_search_of_every_path(int seed)
    {
        const int Steps = 5, States = 4;
        var random = new Random(seed);
        double[] costs = [.. Enumerable.Range(0, Steps * States * (States + 1)).Select(_ => random.NextDouble())];
        double StateCost(int step, int state) => costs[(step * States + state) * (States + 1) + States];
        double MoveCost(int step, int from, int to) => costs[(step * States + to) * (States + 1) + from];
        static int StateOf(int path, int step) => path >> 2 * step & 3;
        var paths = Enumerable.Range(0, 1 << 2 * Steps).ToDictionary(path => path, path => Enumerable.Range(0, Steps)
            .Sum(step => StateCost(step, StateOf(path, step)) + (step == 0 ? 0 : MoveCost(step, StateOf(path, step - 1), StateOf(path, step)))));

        var regrets = Viterbi.Regrets(Steps, States, StateCost, MoveCost);

        for (var cell = 0; cell < Steps * States; cell++)
        {
            var (step, state) = Math.DivRem(cell, States);
            Assert.Equal(paths.Where(path => StateOf(path.Key, step) == state).Min(path => path.Value) - paths.Values.Min(), regrets[step, state], 1e-9);
        }
    }
}
