using MathNet.Numerics.LinearAlgebra;

namespace MocapWeb.Domain.Geometry;

internal static class Rotations
{
    /// <summary>The turn that best takes some vectors to others, by the SVD of their covariance.</summary>
    public static Quat Fit(IReadOnlyCollection<(Vec3 From, Vec3 To)> pairs)
    {
        var svd = Matrix<double>.Build.Dense(3, 3, (row, column) => pairs.Sum(pair => pair.To[row] * pair.From[column])).Svd();
        var turn = svd.U * Matrix<double>.Build.DenseOfDiagonalArray([1, 1, Math.Sign((svd.U * svd.VT).Determinant())]) * svd.VT;
        return Quat.Aligning(Vec3.UnitX, new(turn[0, 0], turn[1, 0], turn[2, 0]), Vec3.UnitY, new(turn[0, 1], turn[1, 1], turn[2, 1]));
    }

    public static Quat Mean(IEnumerable<Quat> turns) => Fit([.. turns.SelectMany(turn => Vec3.Axes.Select(axis => (axis, turn * axis)))]);

    /// <summary>The angle of the turn from one to the other, in radians.</summary>
    public static double AngleTo(this Quat from, Quat to) => (to * from.Inverse()).ToRotationVector().Length;
}
