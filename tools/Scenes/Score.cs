using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Scenes;

/// <summary>How far a motion is from the truth, over the limb joints at 30 Hz. docs/benchmarks.md defines each figure.</summary>
/// <param name="SlideMmS">Null if no ankle ever stands still.</param>
public sealed record Score(
    double PaMm, double PoseMm, double WorldMm, double LimbDegrees, double GrossPercent, double KneeDegrees, double AccelerationMS2, double? SlideMmS, double TiltDegrees)
{
    private const double Rate = 30, StillMetresPerSecond = 0.05, GrossMetres = 0.15;

    private static readonly int[] Knees = [1, 7], Ankles = [2, 8];

    /// <summary>The joints at which the eight bones of the limbs start. Each ends at the next joint.</summary>
    private static readonly int[] LimbBones = [0, 1, 3, 4, 6, 7, 9, 10];

    public static Score Of(Motion result, Motion truth) => Of(JointPaths.Of(result), JointPaths.Of(truth));

    public static Score Of(JointPaths result, JointPaths truth)
    {
        var (start, end) = (Math.Max(result.Times[0], truth.Times[0]), Math.Min(result.Times[^1], truth.Times[^1]));
        int[] frames = [.. Enumerable.Range(0, (int)((end - start) * Rate) + 1)];
        Vec3[][] ours = [.. frames.Select(frame => result.At(start + frame / Rate))], real = [.. frames.Select(frame => truth.At(start + frame / Rate))];

        var (oursLocal, realLocal) = (Array.ConvertAll(ours, AboutHips), Array.ConvertAll(real, AboutHips));
        var (oursWorld, realWorld) = (Centred(ours), Centred(real));
        var body = Fit(oursLocal, realLocal);
        var (local, placed) = (Errors(oursLocal, realLocal, body), Errors(oursWorld, realWorld, body));
        double Bend(Vec3[] pose, int knee) => double.RadiansToDegrees((pose[knee] - pose[knee - 1]).AngleTo(pose[knee + 1] - pose[knee]));
        Vec3[][] misses = [.. frames.Select(frame => (From: Centred([ours[frame]]), To: Centred([real[frame]])))
            .Select(pose => Errors(pose.From, pose.To, Fit(pose.From, pose.To))[0])];
        double Swing(int frame, int joint)
        {
            var bone = real[frame][joint + 1] - real[frame][joint];
            return double.RadiansToDegrees(bone.AngleTo(bone + misses[frame][joint + 1] - misses[frame][joint]));
        }

        return new(
            1000 * misses.Average(frame => frame.Average(miss => miss.Length)),
            Aligned(oursLocal, realLocal),
            Aligned(oursWorld, realWorld),
            frames.Average(frame => LimbBones.Average(joint => Swing(frame, joint))),
            misses.Average(frame => frame.Average(miss => miss.Length > GrossMetres ? 100.0 : 0)),
            frames.Average(frame => Knees.Average(knee => Math.Abs(Bend(ours[frame], knee) - Bend(real[frame], knee)))),
            Rate * Rate * frames[2..].Average(frame =>
                local[frame].Select((error, joint) => (error - 2 * local[frame - 1][joint] + local[frame - 2][joint]).Length).Average()),
            1000 * Rate * frames[1..].SelectMany(frame => Ankles
                .Where(ankle => (real[frame][ankle] - real[frame - 1][ankle]).Length * Rate < StillMetresPerSecond)
                .Select(ankle => (double?)((placed[frame][ankle] - placed[frame - 1][ankle]) with { Y = 0 }).Length)).Average(),
            double.RadiansToDegrees(body(Vec3.UnitY).AngleTo(Vec3.UnitY)));
    }

    private static double Aligned(Vec3[][] source, Vec3[][] target) =>
        1000 * Errors(source, target, Fit(source, target)).Average(frame => frame.Average(error => error.Length));

    internal static Vec3[] AboutHips(Vec3[] pose) => [.. pose.Select(point => point - (pose[0] + pose[6]) / 2)];

    private static Vec3[][] Centred(Vec3[][] poses)
    {
        var centre = poses.SelectMany(pose => pose).Aggregate((a, b) => a + b) / (poses.Length * poses[0].Length);
        return [.. poses.Select(pose => pose.Select(point => point - centre).ToArray())];
    }

    private static Vec3[][] Errors(Vec3[][] source, Vec3[][] target, Func<Vec3, Vec3> transform) =>
        [.. source.Zip(target, (ours, real) => ours.Zip(real, (a, b) => transform(a) - b).ToArray())];

    /// <summary>The scale and proper rotation that best carry the source onto the target, by the SVD of their covariance.</summary>
    internal static Func<Vec3, Vec3> Fit(Vec3[][] source, Vec3[][] target)
    {
        (Vec3 From, Vec3 To)[] pairs = [.. source.SelectMany(pose => pose).Zip(target.SelectMany(pose => pose))];
        var svd = Matrix<double>.Build.Dense(3, 3, (i, j) => pairs.Sum(pair => pair.To[i] * pair.From[j])).Svd();
        var signs = Vector<double>.Build.Dense([1, 1, Math.Sign((svd.U * svd.VT).Determinant())]);
        var m = svd.U * Matrix<double>.Build.DenseOfDiagonalVector(signs) * svd.VT * (svd.S * signs / pairs.Sum(pair => pair.From.Dot(pair.From)));
        Vec3[] rows = [.. m.EnumerateRows().Select(row => new Vec3(row[0], row[1], row[2]))];
        return point => new(rows[0].Dot(point), rows[1].Dot(point), rows[2].Dot(point));
    }
}
