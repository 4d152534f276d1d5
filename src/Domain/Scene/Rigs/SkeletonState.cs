using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Rigs;

/// <summary>A rig of some shape, posed in the world by forward kinematics.</summary>
internal sealed class SkeletonState
{
    private readonly Rigid[] worldFromJoint;
    private readonly double[] shape;
    private (int Freedom, Vec3 Axis)[][]? axes;
    private bool hasAxes;

    public SkeletonState(ModelParameters pose, double[] shape)
    {
        (worldFromJoint, this.shape, Pose) = (new Rigid[pose.Rig.Joints.Length], shape, pose);
        Place(pose);
    }

    public ModelParameters Pose { get; private set; }

    public RigDefinition Rig => Pose.Rig;

    /// <summary>The joint's <c>worldFromJoint</c>.</summary>
    public ref readonly Rigid this[int joint] => ref worldFromJoint[joint];

    public Vec3 this[Locator locator] => locator.Parts.IsEmpty ? this[locator.Joint].Translation : this[locator.Joint] * locator.Offset(shape);

    /// <summary>The segment's vector in the world.</summary>
    public Vec3 Along(Segment segment) => Middle(segment.End) - Middle(segment.Start);

    public Vec3 Middle(ImmutableArray<Locator> locators)
    {
        var sum = Vec3.Zero;
        foreach (var locator in locators)
        {
            sum += this[locator];
        }

        return sum / locators.Length;
    }

    public Vec3 CentreOfMass()
    {
        var centre = Vec3.Zero;
        foreach (var (locator, share) in Rig.Masses)
        {
            centre += share * this[locator];
        }

        return centre;
    }

    /// <summary>Takes another pose of the same rig, reusing the memory.</summary>
    public void Place(ModelParameters pose)
    {
        (Pose, hasAxes, worldFromJoint[0]) = (pose, false, pose.WorldFromRoot);
        for (var joint = 1; joint < worldFromJoint.Length; joint++)
        {
            worldFromJoint[joint] = new(pose.RotationOf(joint), Rig.Joints[joint].Offset!.Offset(shape));
        }

        Rig.ForwardKinematics(worldFromJoint);
    }

    /// <summary>Each degree of freedom that turns a joint, with the joint's rotation vector in the world for one radian of it.</summary>
    public ReadOnlySpan<(int Freedom, Vec3 Axis)> AxesOf(int joint)
    {
        if (!hasAxes)
        {
            FindAxes();
        }

        return axes![joint];
    }

    /// <summary>A swing's axis passes through the left Jacobian of the exponential map: J(r) a = a + A r × a + B r × (r × a).</summary>
    private void FindAxes()
    {
        (axes, hasAxes) = (axes ?? [.. Rig.FreedomsOf.Select(freedoms => freedoms.Select(index => (index, Vec3.Zero)).ToArray())], true);
        for (var joint = 1; joint < axes.Length; joint++)
        {
            var swing = Pose.TurnsOf(joint).Swing;
            var angle = swing.Length;
            var (sin, cos) = Math.SinCos(angle);
            var (a, b) = angle < 1e-4 ? (0.5, 1.0 / 6) : ((1 - cos) / (angle * angle), (angle - sin) / (angle * angle * angle));
            foreach (ref var turn in axes[joint].AsSpan())
            {
                var freedom = Rig.Freedoms[turn.Freedom];
                var (axis, across) = (freedom.AxisPerJoint, swing.Cross(freedom.AxisPerJoint));
                turn.Axis = freedom.IsTwist
                    ? this[joint].Rotation * axis
                    : this[Rig.ParentOf(joint)].Rotation * (axis + a * across + b * swing.Cross(across));
            }
        }
    }
}
