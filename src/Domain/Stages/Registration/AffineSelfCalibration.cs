using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Registration;

/// <summary>A joint in both pictures. Z is ignored.</summary>
internal readonly record struct PointPair(Vec3 First, Vec3 Second);

/// <summary>A bone between two of a frame's joints. Only the ratios of the lengths matter.</summary>
internal readonly record struct RigidLink(int From, int To, double Length);

/// <summary>Two scaled orthographic cameras, and the joints that they see.</summary>
/// <param name="Scale">The second camera's over the first's.</param>
/// <param name="Points">By frame and joint, about their mean, in the first camera's axes and the units of its picture.</param>
internal sealed record TwoViews(Quat SecondFromFirst, double Scale, Vec3?[][] Points)
{
    /// <summary>The scene mirrored in depth, which gives the very same pictures.</summary>
    public TwoViews Reflected() => new(
        SecondFromFirst with { X = -SecondFromFirst.X, Y = -SecondFromFirst.Y },
        Scale,
        [.. Points.Select(frame => Array.ConvertAll(frame, point => point is { } known ? known with { Z = -known.Z } : point))]);
}

/// <summary>
/// Self-calibration of two cameras without iteration: section 4.2 of the paper on two uncalibrated cameras. Given one
/// frame it is the form of section 4.3, which lets the cameras' scales change. The numbers in comments are its equations.
/// </summary>
internal static class AffineSelfCalibration
{
    /// <summary>The six unknowns of a symmetric matrix.</summary>
    private static readonly (int Row, int Column)[] Entries = [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)];

    /// <summary>One of the two reflections. Null if too little is seen, or the cameras look along one line.</summary>
    /// <param name="frames">By frame and joint; null where either view misses it.</param>
    public static TwoViews? Solve(PointPair?[][] frames, RigidLink[] links)
    {
        static Vector<double> Stacked(PointPair pair) => Vector<double>.Build.Dense([pair.First.X, pair.First.Y, pair.Second.X, pair.Second.Y]);
        Vector<double>[] columns = [.. frames.SelectMany(frame => frame).OfType<PointPair>().Select(Stacked)];
        if (columns.Length < 5)
        {
            return null;
        }

        // (4): the leading singular vectors of W, here from the small W Wᵀ, are the affine cameras.
        var mean = columns.Aggregate((a, b) => a + b) / columns.Length;
        var scatter = columns.Select(column => (column - mean).OuterProduct(column - mean)).Aggregate((a, b) => a + b);
        var cameras = scatter.Svd().U.SubMatrix(0, 4, 0, 3);
        Vector<double>?[][] affine = [.. frames.Select(frame =>
            Array.ConvertAll(frame, pair => pair is { } seen ? cameras.TransposeThisAndMultiply(Stacked(seen) - mean) : null))];

        if (Family(cameras) is not var (middle, half) || BestBeta(middle, half, Constraints(affine, links)) is not { } beta)
        {
            return null;
        }

        // Ω = UᵀU. Then U p̂ is metric, and the rows of R̂ U⁻¹ are the cameras' axes.
        var omega = (middle + beta * half).Inverse();
        var upper = ((omega + omega.Transpose()) / 2).Cholesky().Factor.Transpose();
        Vec3[] axes = [.. (cameras * upper.Inverse()).EnumerateRows().Select(ToVec3)];
        var (first, second) = (Quat.Aligning(axes[0], Vec3.UnitX, axes[1], Vec3.UnitY), Quat.Aligning(axes[2], Vec3.UnitX, axes[3], Vec3.UnitY));
        return new(
            second * first.Inverse(),
            axes[2].Length,
            [.. affine.Select(frame => Array.ConvertAll(frame, point => point is null ? (Vec3?)null : first * ToVec3(upper * point)))]);
    }

    /// <summary>(7) to (11) leave a line of matrices Ω⁻¹. This is the part that is positive definite, as middle + β half for β from −1 to 1.</summary>
    private static (Matrix<double> Middle, Matrix<double> Half)? Family(Matrix<double> cameras)
    {
        Vector<double> Product(int a, int b) => Vector<double>.Build.DenseOfEnumerable(Entries.Select(entry =>
            cameras[a, entry.Row] * cameras[b, entry.Column] + (entry.Row == entry.Column ? 0 : cameras[a, entry.Column] * cameras[b, entry.Row])));
        var equations = Matrix<double>.Build.DenseOfRowVectors(Product(0, 0), Product(1, 1), Product(0, 1), Product(2, 2) - Product(3, 3), Product(2, 3));
        var particular = Symmetric(equations.PseudoInverse() * Vector<double>.Build.Dense([1, 1, 0, 0, 0]));
        var homogeneous = Symmetric(equations.Svd().VT.Row(5));

        // Definiteness changes only where the determinant is zero, so one look between each two roots finds the range.
        double[] roots = [.. RealRoots(Determinant(Line(particular, homogeneous))).Order()];
        foreach (var (low, high) in roots.Zip(roots.Skip(1)))
        {
            var middle = particular + (low + high) / 2 * homogeneous;
            if (Enumerable.Range(1, 3).All(size => middle.SubMatrix(0, size, 0, size).Determinant() > 1e-12))
            {
                return (middle, (high - low) / 2 * homogeneous);
            }
        }

        return null;
    }

    /// <summary>Each as a matrix C with Σ Cᵢⱼ Ωᵢⱼ = 0: a bone keeps its ratio to the next bone, and its length into the next frame.</summary>
    private static IEnumerable<Matrix<double>> Constraints(Vector<double>?[][] affine, RigidLink[] links)
    {
        Matrix<double>?[][] squares = [.. affine.Select(frame => Array.ConvertAll(links, link =>
            frame[link.From] is { } from && frame[link.To] is { } to ? (to - from).OuterProduct(to - from) / (link.Length * link.Length) : null))];
        static IEnumerable<Matrix<double>> Differences(IEnumerable<Matrix<double>?> equals) =>
            equals.OfType<Matrix<double>>().ToArray() is var seen ? seen.Zip(seen.Skip(1), (a, b) => a - b) : [];
        return squares.SelectMany(Differences).Concat(links.SelectMany((_, link) => Differences(squares.Select(frame => frame[link]))));
    }

    /// <summary>(12) to (14): the error is a quartic over the determinant squared, and its slope is zero at the roots of a sextic.</summary>
    private static double? BestBeta(Matrix<double> middle, Matrix<double> half, IEnumerable<Matrix<double>> constraints)
    {
        var line = Line(middle, half);
        var (determinant, adjugate) = (Determinant(line), Array.ConvertAll(Entries, entry => Cofactor(line, entry.Row, entry.Column)));
        var quartic = constraints
            .Select(constraint =>
                Entries.Zip(adjugate, (entry, cofactor) => cofactor * (constraint[entry.Row, entry.Column] * (entry.Row == entry.Column ? 1 : 2))))
            .Select(terms => terms.Aggregate((a, b) => a + b))
            .Aggregate(Polynomial.Zero, (sum, error) => sum + error * error);
        return RealRoots(quartic.Differentiate() * determinant - quartic * determinant.Differentiate() * 2)
            .Where(beta => Math.Abs(beta) < 1 - 1e-9)
            .OrderBy(beta => quartic.Evaluate(beta) / Math.Pow(determinant.Evaluate(beta), 2))
            .Cast<double?>().FirstOrDefault();
    }

    private static Polynomial[,] Line(Matrix<double> at, Matrix<double> along)
    {
        var line = new Polynomial[3, 3];
        Array.ForEach(Entries, entry =>
            line[entry.Row, entry.Column] = line[entry.Column, entry.Row] = new(at[entry.Row, entry.Column], along[entry.Row, entry.Column]));
        return line;
    }

    private static Polynomial Cofactor(Polynomial[,] matrix, int row, int column) =>
        matrix[(row + 1) % 3, (column + 1) % 3] * matrix[(row + 2) % 3, (column + 2) % 3]
        - matrix[(row + 1) % 3, (column + 2) % 3] * matrix[(row + 2) % 3, (column + 1) % 3];

    private static Polynomial Determinant(Polynomial[,] matrix) =>
        Enumerable.Range(0, 3).Select(column => matrix[0, column] * Cofactor(matrix, 0, column)).Aggregate((a, b) => a + b);

    /// <summary>The homogeneous solution is singular, so the highest coefficients are mere rounding, which would wreck the companion matrix.</summary>
    private static IEnumerable<double> RealRoots(Polynomial polynomial)
    {
        var least = 1e-10 * polynomial.Coefficients.Select(Math.Abs).DefaultIfEmpty().Max();
        var degree = Array.FindLastIndex(polynomial.Coefficients, coefficient => Math.Abs(coefficient) > least);
        return degree < 1 ? [] : new Polynomial(polynomial.Coefficients[..(degree + 1)]).Roots()
            .Where(root => Math.Abs(root.Imaginary) < 1e-7).Select(root => root.Real);
    }

    private static Matrix<double> Symmetric(Vector<double> entries) =>
        Matrix<double>.Build.Dense(3, 3, (row, column) => entries[Array.IndexOf(Entries, (Math.Min(row, column), Math.Max(row, column)))]);

    private static Vec3 ToVec3(Vector<double> vector) => new(vector[0], vector[1], vector[2]);
}
