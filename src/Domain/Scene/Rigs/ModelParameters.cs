using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Rigs;

/// <summary>A rig's pose as the solver holds it: where its root is, and one angle for each <see cref="DegreeOfFreedom"/>.</summary>
internal sealed record ModelParameters(RigDefinition Rig, Rigid WorldFromRoot, double[] Angles)
{
    public static ModelParameters Relaxed(RigDefinition rig, Rigid worldFromRoot) =>
        new(rig, worldFromRoot, [.. rig.Freedoms.Select(freedom => freedom.Relaxed)]);

    public static ModelParameters Blend(ModelParameters from, ModelParameters to, double share) => new(
        from.Rig,
        new(Quat.Slerp(from.WorldFromRoot.Rotation, to.WorldFromRoot.Rotation, share),
            Vec3.Lerp(from.WorldFromRoot.Translation, to.WorldFromRoot.Translation, share)),
        [.. from.Angles.Zip(to.Angles, (a, b) => double.Lerp(a, b, share))]);

    /// <summary>The same pose in a world that is given other axes.</summary>
    public ModelParameters In(Rigid newFromWorld) => this with { WorldFromRoot = newFromWorld * WorldFromRoot };

    public ModelParameters WithinLimits() => this with { Angles = [.. Angles.Select((angle, index) => angle - Rig.Freedoms[index].Excess(angle))] };

    /// <summary>A joint's swing and twist, as rotation vectors in its parent's frame and its own.</summary>
    public (Vec3 Swing, Vec3 Twist) TurnsOf(int joint)
    {
        var (swing, twist) = (Vec3.Zero, Vec3.Zero);
        foreach (var index in Rig.FreedomsOf[joint])
        {
            var freedom = Rig.Freedoms[index];
            (freedom.IsTwist ? ref twist : ref swing) += freedom.AxisPerJoint * Angles[index];
        }

        return (swing, twist);
    }

    /// <summary>In its parent's frame, or for the root in the world.</summary>
    public Quat RotationOf(int joint)
    {
        var (swing, twist) = TurnsOf(joint);
        return joint == 0 ? WorldFromRoot.Rotation
            : twist == Vec3.Zero ? Quat.FromRotationVector(swing)
            : Quat.FromRotationVector(swing) * Quat.FromRotationVector(twist);
    }

    /// <summary>Sets a joint's angles to come as near to a rotation as its degrees of freedom allow, limits aside.</summary>
    public void Turn(int joint, Quat rotation)
    {
        var freedoms = Rig.FreedomsOf[joint];
        var swing = freedoms is [.., var last] && Rig.Freedoms[last] is { IsTwist: true, Axis: var bone }
            ? Quat.Between(bone, rotation * bone)
            : rotation;
        foreach (var index in freedoms)
        {
            var freedom = Rig.Freedoms[index];
            var turn = freedom.IsTwist ? swing.Inverse() * rotation : swing;
            Angles[index] = turn.ToRotationVector().Dot(freedom.Axis) * freedom.Joints.Length;
        }
    }
}
