using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Shapes.Fitting;

/// <summary>
/// Small corrections to one instant's solved pose: a shift of the hips, then a turn of every joint about each of its axes.
/// They keep a pose's errors out of the shape and the colours, and never reach the motion.
/// </summary>
internal sealed class PoseRefinement(Motion motion, Instant instant)
{
    private const double ShiftMetres = 0.02, TrunkRadians = 0.035, LimbRadians = 0.06, EndRadians = 0.15;

    private static readonly int Count = 3 + 3 * Skeleton.Joints.Count;

    private static readonly Matrix<double> Precision = Matrix<double>.Build.DenseDiagonal(Count, unknown =>
        Math.Pow(unknown < 3 ? ShiftMetres : SigmaOf((Joint)(unknown / 3 - 1)), -2));

    private double[] corrections = new double[Count];

    public Sitting Sit(Skin resting) => Sit(resting, corrections);

    /// <summary>Takes one step, and keeps it only if the outline then overlaps the masks better.</summary>
    public Sitting Refine(Skin resting, double toleranceMetres)
    {
        var now = Sit(resting);
        var (placed, equations, slopes) = (motion.Skeleton.Place(now.Pose), new DenseEquations(Count), new float[Count]);
        foreach (var gap in now.Gaps)
        {
            Array.Clear(slopes);
            gap.Normal.CopyTo(slopes);

            // A turn about a at o moves x by a × (x − o), which along n is a · ((x − o) × n).
            for (Joint? joint = resting.Bindings[gap.Vertex].Strongest; joint is { } turned; joint = Skeleton.ParentOf(turned))
            {
                var (rotation, origin) = placed[(int)turned];
                (rotation.Inverse() * (gap.Place.ToDouble() - origin).Cross(gap.Normal.ToDouble())).ToSingle().CopyTo(slopes, 3 + 3 * (int)turned);
            }

            equations.Add(slopes, gap.Metres, gap.Weight(toleranceMetres));
        }

        var tried = equations.StepFrom(corrections, Precision);
        var then = Sit(resting, tried);
        (corrections, now) = then.Overlap > now.Overlap ? (tried, then) : (corrections, now);
        return now;
    }

    private static double SigmaOf(Joint joint) => (joint.IsLeft() ? joint : joint.Opposite()) switch
    {
        <= Joint.Spine2 => TrunkRadians,
        Joint.Neck or Joint.Head or Joint.LeftHand or Joint.LeftFoot => EndRadians,
        _ => LimbRadians,
    };

    private Sitting Sit(Skin resting, double[] by)
    {
        var solved = motion.Poses[instant.Frame];
        Vec3 Triple(int index) => new(by[3 * index], by[3 * index + 1], by[3 * index + 2]);
        return new(motion, instant, resting, new(
            solved.HipsPosition + Triple(0),
            [.. solved.Rotations.Select((rotation, joint) => rotation * Quat.FromRotationVector(Triple(joint + 1)))]));
    }
}
