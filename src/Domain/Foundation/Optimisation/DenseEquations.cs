using MathNet.Numerics.LinearAlgebra;

namespace MocapWeb.Domain.Optimisation;

/// <summary>The normal equations of a few dozen unknowns under a Gaussian prior.</summary>
internal sealed class DenseEquations(int count)
{
    private readonly double[] upper = new double[count * count], right = new double[count];

    /// <summary>Observes that a step, times these slopes, should come to a value.</summary>
    public void Add(ReadOnlySpan<float> slopes, double value, double weight)
    {
        for (var row = 0; row < count; row++)
        {
            if (slopes[row] != 0)
            {
                var weighted = weight * slopes[row];
                right[row] += weighted * value;
                for (var column = row; column < count; column++)
                {
                    upper[row * count + column] += weighted * slopes[column];
                }
            }
        }
    }

    /// <summary>The unknowns after a Gauss–Newton step from where they are, under a prior whose mean is zero.</summary>
    public double[] StepFrom(double[] unknowns, Matrix<double> precision)
    {
        var now = Vector<double>.Build.Dense(unknowns);
        var normal = Matrix<double>.Build.Dense(count, count, (row, column) => upper[Math.Min(row, column) * count + Math.Max(row, column)]);
        return [.. now + (normal + precision).Cholesky().Solve(Vector<double>.Build.Dense(right) - precision * now)];
    }
}
