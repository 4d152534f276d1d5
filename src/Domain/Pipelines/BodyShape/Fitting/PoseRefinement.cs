using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Shapes;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>
/// Small corrections to one instant's solved pose: a shift and a turn of every joint, in its own axes. They keep the errors of
/// the pose and of the bones' lengths out of the shape and the colours, and never reach the motion.
/// </summary>
internal sealed class PoseRefinement(Motion motion, Exposure exposure, ShapeFitOptions options)
{
    private static readonly int Count = 6 * Skeleton.Joints.Count;

    private static readonly Matrix<double> Precision = Matrix<double>.Build.DenseDiagonal(Count, Count, unknown =>
        SigmasOf((Joint)(unknown / 6)) is var (metres, radians) && unknown % 6 < 3 ? 1 / (metres * metres) : 1 / (radians * radians));

    private double[] corrections = new double[Count];

    public PosedSkin Pose(Skin resting) => Pose(resting, corrections);

    /// <summary>Takes one step, and keeps it only if the outline then overlaps the masks better.</summary>
    public PosedSkin Refine(Skin resting, double toleranceMetres)
    {
        var (now, equations, slopes) = (Pose(resting), new DenseEquations(Count), new float[Count]);
        foreach (var residual in now.Residuals)
        {
            Array.Clear(slopes);

            // A turn about a at o moves x by a × (x − o), which along n is a · ((x − o) × n).
            for (Joint? joint = resting.Bindings[residual.Vertex].Strongest; joint is { } moved; joint = Skeleton.ParentOf(moved))
            {
                var ((rotation, origin), normal) = (now.WorldFromJoint[(int)moved], residual.Normal.ToDouble());
                (rotation.Inverse() * normal).ToSingle().CopyTo(slopes, 6 * (int)moved);
                (rotation.Inverse() * (residual.Place.ToDouble() - origin).Cross(normal)).ToSingle().CopyTo(slopes, 6 * (int)moved + 3);
            }

            equations.Add(slopes, residual.Metres, residual.Weight(options.SigmaMetres, toleranceMetres));
        }

        var tried = equations.StepFrom(corrections, Precision);
        var then = Pose(resting, tried);
        (corrections, now) = then.Overlap > now.Overlap ? (tried, then) : (corrections, now);
        return now;
    }

    /// <summary>A tracker knows least where the shoulders and the soles are, and how hands and feet are turned.</summary>
    private static (double Metres, double Radians) SigmasOf(Joint joint) => (joint.IsLeft() ? joint : joint.Opposite()) switch
    {
        Joint.Hips => (0.02, 0.035),
        <= Joint.Spine2 => (0.003, 0.035),
        Joint.LeftFoot => (0.012, 0.15),
        Joint.LeftHand => (0.005, 0.2),
        Joint.LeftShoulder or Joint.LeftArm => (0.012, 0.06),
        _ => (0.004, 0.06),
    };

    private PosedSkin Pose(Skin resting, double[] by)
    {
        var placed = motion.Skeleton.Place(motion.Poses[exposure.Frame], joint => new(Quat.FromRotationVector(Triple(6 * joint + 3)), Triple(6 * joint)));
        return new(motion, exposure, resting, placed, options);

        Vec3 Triple(int first) => new(by[first], by[first + 1], by[first + 2]);
    }
}
