using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Optimisation;
using static MocapWeb.Domain.Optimisation.NormalEquations;

namespace MocapWeb.Domain.Tests.Optimisation;

public class BandedCholeskyTests
{
    [Theory]
    [InlineData(1, 48, 27)]
    [InlineData(2, 56, 31)]
    [InlineData(3, 8, 32)]
    [InlineData(7, 48, 83)]
    public void The_banded_solve_agrees_with_a_dense_one(int blocks, int size, int shared)
    {
        var (random, equations) = (new Random(blocks), new NormalEquations(blocks, size, shared));
        var jacobian = Matrix<double>.Build.Dense(3 * equations.Unknowns, equations.Unknowns);
        var residuals = Vector<double>.Build.Dense(jacobian.RowCount, _ => random.NextDouble() - 0.5);
        for (var index = 0; index < jacobian.RowCount; index++)
        {
            var (first, row, filled) = (random.Next(blocks), new double[equations.Width], 1UL << (equations.ResidualColumn / 4));
            row[equations.ResidualColumn] = residuals[index];
            foreach (var column in Enumerable.Range(0, Math.Min(Reach, blocks - first) * size)
                .Concat(Enumerable.Range(equations.BorderStart, equations.Shared)).Where(_ => random.Next(6) == 0))
            {
                jacobian[index, column < equations.BorderStart ? first * size + column : blocks * size + column - equations.BorderStart] =
                    row[column] = random.NextDouble() - 0.5;
                filled |= 1UL << (column / 4);
            }

            equations.Add(first, row, filled, 1);
        }

        var dense = jacobian.TransposeThisAndMultiply(jacobian).Solve(-jacobian.TransposeThisAndMultiply(residuals));
        Assert.InRange((Vector<double>.Build.Dense(new BandedCholesky(equations).Solve()) - dense).InfinityNorm(), 0, 1e-10);
    }

    [Fact]
    public void Singular_equations_have_no_step() => Assert.Null(new BandedCholesky(new(2, 8, 3)).Solve());
}
