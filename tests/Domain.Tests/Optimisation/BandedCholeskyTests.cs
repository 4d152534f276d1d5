using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Optimisation;
using static MocapWeb.Domain.Optimisation.NormalEquations;

namespace MocapWeb.Domain.Tests.Optimisation;

public class BandedCholeskyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(7)]
    public void The_banded_solve_agrees_with_a_dense_one(int blocks)
    {
        var (random, equations) = (new Random(blocks), new NormalEquations(blocks));
        var jacobian = Matrix<double>.Build.Dense(3 * equations.Unknowns, equations.Unknowns);
        var residuals = Vector<double>.Build.Dense(jacobian.RowCount, _ => random.NextDouble() - 0.5);
        for (var index = 0; index < jacobian.RowCount; index++)
        {
            var (first, row, filled) = (random.Next(blocks), new double[Width], 1UL << (ResidualColumn / 4));
            row[ResidualColumn] = residuals[index];
            foreach (var column in Enumerable.Range(0, Math.Min(Reach, blocks - first) * Block).Concat(Enumerable.Range(BorderStart, Shared)).Where(_ => random.Next(6) == 0))
            {
                jacobian[index, column < BorderStart ? first * Block + column : blocks * Block + column - BorderStart] = row[column] = random.NextDouble() - 0.5;
                filled |= 1UL << (column / 4);
            }

            equations.Add(first, row, filled, 1);
        }

        var dense = jacobian.TransposeThisAndMultiply(jacobian).Solve(-jacobian.TransposeThisAndMultiply(residuals));
        Assert.InRange((Vector<double>.Build.Dense(BandedCholesky.Solve(equations)) - dense).InfinityNorm(), 0, 1e-10);
    }

    [Fact]
    public void Singular_equations_have_no_step() => Assert.Null(BandedCholesky.Solve(new NormalEquations(2)));
}
