using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Tests.Optimisation;

public class BandedCholeskyTests
{
    [Theory]
    [InlineData(1, 48, 31)]
    [InlineData(2, 56, 31)]
    [InlineData(3, 8, 39)]
    [InlineData(7, 48, 87)]
    [InlineData(3, 120, 167)]
    public void The_banded_solve_agrees_with_a_dense_one_however_wide_a_row(int frames, int size, int shared)
    {
        var (random, layout) = (new Random(frames), new ParameterLayout(frames));
        var (own, common, equations) = (layout.AddPerFrame(size), layout.AddShared(shared), new NormalEquations(layout));
        var (jacobian, row) = (Matrix<double>.Build.Dense(3 * equations.Unknowns, equations.Unknowns), new JacobianRow(equations));
        var residuals = Vector<double>.Build.Dense(jacobian.RowCount, _ => random.NextDouble() - 0.5);
        for (var index = 0; index < jacobian.RowCount; index++)
        {
            row.FirstFrame = random.Next(frames);
            foreach (var (block, frame) in Enumerable.Range(row.FirstFrame, Math.Min(NormalEquations.Reach, frames - row.FirstFrame))
                .Select(frame => (own, frame)).Append((common, 0)))
            {
                foreach (var unknown in Enumerable.Range(0, block.Size).Where(_ => random.Next(6) == 0))
                {
                    row.Add(block, frame, unknown, jacobian[index, layout.StartOf(block, frame) + unknown] = random.NextDouble() - 0.5);
                }
            }

            row.Commit(residuals[index], 1);
        }

        var dense = jacobian.TransposeThisAndMultiply(jacobian).Solve(-jacobian.TransposeThisAndMultiply(residuals));
        Assert.InRange((Vector<double>.Build.Dense(new BandedCholesky(equations).Solve()) - dense).InfinityNorm(), 0, 1e-10);
    }

    [Fact]
    public void Singular_equations_have_no_step() => Assert.Null(new BandedCholesky(new(new(frameCount: 2))).Solve());
}
