using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>A pose as the solver holds it: the hips, and one angle for each <see cref="Freedom"/>.</summary>
internal sealed record Posture(Rigid WorldFromHips, double[] Angles)
{
    public static Posture Relaxed(Rigid worldFromHips) => new(worldFromHips, [.. Freedom.All.Select(freedom => freedom.Relaxed)]);

    public static Posture Of(Pose pose, double scale)
    {
        var posture = Relaxed(new(pose.Rotations[0], pose.HipsPosition / scale));
        foreach (var joint in Skeleton.Joints)
        {
            posture.Turn(joint, pose.Rotations[(int)joint]);
        }

        return posture;
    }

    public static Posture Blend(Posture from, Posture to, double share) => new(
        new(Quat.Slerp(from.WorldFromHips.Rotation, to.WorldFromHips.Rotation, share),
            Vec3.Lerp(from.WorldFromHips.Translation, to.WorldFromHips.Translation, share)),
        [.. from.Angles.Zip(to.Angles, (a, b) => double.Lerp(a, b, share))]);

    public Posture WithinLimits() => this with { Angles = [.. Angles.Select((angle, index) => angle - Freedom.All[index].Excess(angle))] };

    public Pose ToPose(double scale) => new(
        WorldFromHips.Translation * scale,
        [.. Skeleton.Joints.Select(joint => joint == Joint.Hips ? WorldFromHips.Rotation : RotationOf(joint))]);

    /// <summary>A joint's swing and twist, as rotation vectors in its parent's frame and its own.</summary>
    public (Vec3 Swing, Vec3 Twist) TurnsOf(Joint joint)
    {
        var (swing, twist) = (Vec3.Zero, Vec3.Zero);
        foreach (var index in Freedom.Of[(int)joint])
        {
            var freedom = Freedom.All[index];
            (freedom.IsTwist ? ref twist : ref swing) += freedom.AxisPerJoint * Angles[index];
        }

        return (swing, twist);
    }

    public Quat RotationOf(Joint joint)
    {
        var (swing, twist) = TurnsOf(joint);
        return Quat.FromRotationVector(swing) * Quat.FromRotationVector(twist);
    }

    /// <summary>Sets a joint's angles to come as near to a rotation as its freedoms allow, limits aside.</summary>
    public void Turn(Joint joint, Quat rotation)
    {
        var freedoms = Freedom.Of[(int)joint];
        var swing = freedoms is [.., var last] && Freedom.All[last] is { IsTwist: true, Axis: var bone }
            ? Quat.Between(bone, rotation * bone)
            : rotation;
        foreach (var index in freedoms)
        {
            var freedom = Freedom.All[index];
            var turn = freedom.IsTwist ? swing.Inverse() * rotation : swing;
            Angles[index] = turn.ToRotationVector().Dot(freedom.Axis) * freedom.Joints.Length;
        }
    }
}
