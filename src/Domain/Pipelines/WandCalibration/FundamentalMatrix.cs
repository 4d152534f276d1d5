using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>The fundamental matrix F of two pictures, with bᵀ F a = 0 for the points (x, y, 1) of one thing in each.</summary>
internal readonly record struct FundamentalMatrix(Vec3 Row0, Vec3 Row1, Vec3 Row2)
{
    /// <summary>The eight-point method. The points must be centred, and of a size near 1.</summary>
    public static FundamentalMatrix Fit(IEnumerable<(Vec3 A, Vec3 B)> pairs)
    {
        var scatter = new double[81];
        Span<double> row = stackalloc double[9];
        foreach (var (a, b) in pairs)
        {
            for (var entry = 0; entry < 9; entry++)
            {
                row[entry] = b[entry / 3] * a[entry % 3];
            }

            for (var entry = 0; entry < 81; entry++)
            {
                scatter[entry] += row[entry / 9] * row[entry % 9];
            }
        }

        var f = Matrix<double>.Build.Dense(9, 9, scatter).Evd(Symmetricity.Symmetric).EigenVectors.Column(0);
        return new(new(f[0], f[1], f[2]), new(f[3], f[4], f[5]), new(f[6], f[7], f[8]));
    }

    /// <summary>Sampson's distance: about how far the two points must move to agree.</summary>
    public double Miss(Vec3 a, Vec3 b)
    {
        var (inB, inA) = (new Vec3(Row0.Dot(a), Row1.Dot(a), Row2.Dot(a)), b.X * Row0 + b.Y * Row1 + Row2);
        return Math.Abs(inB.Dot(b)) / Math.Sqrt(inA.X * inA.X + inA.Y * inA.Y + inB.X * inB.X + inB.Y * inB.Y + 1e-18);
    }

    /// <summary>
    /// The four ways in which the second camera may stand, a unit away from the first, given both focal lengths in the points' unit.
    /// </summary>
    public IEnumerable<Rigid> SecondFromFirst(double focalA, double focalB)
    {
        Vec3[] rows = [Row0 * focalB, Row1 * focalB, Row2];
        var essential = Matrix<double>.Build.Dense(3, 3, (row, column) => rows[row][column] * (column < 2 ? focalA : 1)).Svd();
        var (u, v) = (essential.U, essential.VT.Transpose());
        static Vec3 Column(Matrix<double> matrix, int column) => new(matrix[0, column], matrix[1, column], matrix[2, column]);
        return
            from turn in new[] { 1, -1 }
            from side in new[] { 1, -1 }
            select new Rigid(Quat.Aligning(Column(v, 0), turn * Column(u, 1), Column(v, 1), -turn * Column(u, 0)), side * Column(u, 2));
    }
}
