using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using static MocapWeb.Domain.Skeletons.BodyMeasure;

namespace MocapWeb.Domain.Skeletons;

/// <summary>The human body as a rig. Its joints are numbered by <see cref="Joint"/>, and its shape parameters by <see cref="BodyMeasure"/>.</summary>
internal static class BodyRig
{
    /// <summary>Each segment's share of the mass is split between the joints at its ends.</summary>
    public static readonly RigDefinition Definition = new(
        Skeleton.Joints.Select(joint => new RigJoint(joint.ToString(), OffsetOf(joint))),
        BodyFreedoms.All,
        Anthropometry.Measures.Select(Anthropometry.Parameter))
    {
        Masses =
        [
            (Joint.Spine.Point(), 0.2), (Joint.Spine2.Point(), 0.2), (Joint.Head.Point(), 0.08),
            .. Both(Joint.LeftUpLeg, 0.085), .. Both(Joint.LeftLeg, 0.08), .. Both(Joint.LeftFoot, 0.035),
            .. Both(Joint.LeftArm, 0.02), .. Both(Joint.LeftForeArm, 0.025), .. Both(Joint.LeftHand, 0.015),
        ],
    };

    /// <summary>Where the bones of the joints without children end.</summary>
    private static readonly Locator[] Tips =
    [
        Joint.Head.Point((Head, Vec3.UnitY)),
        .. Joint.LeftHand.Point((Hand, Vec3.UnitX)).AndOpposite(),
        .. Joint.LeftToeBase.Point((Foot, new(0, 0, 0.25))).AndOpposite(),
    ];

    /// <summary>Where a joint other than the hips sits on its parent.</summary>
    public static Locator Offset(Joint joint) => Definition.Joints[(int)joint].Offset!;

    /// <summary>The far end of a joint's bone: its tip, or its first child.</summary>
    public static Locator End(Joint joint) =>
        Array.Find(Tips, tip => tip.Joint == (int)joint) ?? Definition.Joints.First(child => child.Offset?.Joint == (int)joint).Offset!;

    public static double TypicalLength(Joint bone) => End(bone).Offset(Anthropometry.Typical()).Length;

    /// <param name="scale">True metres for each of the solver's, here and below.</param>
    public static Skeleton SkeletonOf(double[] measures, double scale) => new(
        [.. Definition.Joints.Select(joint => joint.Offset?.Offset(measures) * scale ?? Vec3.Zero)],
        Tips.ToDictionary(tip => (Joint)tip.Joint, tip => tip.Offset(measures) * scale));

    public static Pose ToPose(this ModelParameters parameters, double scale) =>
        new(parameters.WorldFromRoot.Translation * scale, [.. parameters.Rig.Joints.Select((_, joint) => parameters.RotationOf(joint))]);

    public static ModelParameters ParametersOf(Pose pose, double scale)
    {
        var parameters = ModelParameters.Relaxed(Definition, new(pose.Rotations[0], pose.HipsPosition / scale));
        foreach (var (joint, rotation) in pose.Rotations.Index())
        {
            parameters.Turn(joint, rotation);
        }

        return parameters;
    }

    private static Locator? OffsetOf(Joint joint) => joint switch
    {
        Joint.Hips => null,
        Joint.Spine => Joint.Hips.Point((Torso, new(0, 0.19, 0))),
        Joint.Spine1 => Joint.Spine.Point((Torso, new(0, 0.22, 0))),
        Joint.Spine2 => Joint.Spine1.Point((Torso, new(0, 0.23, 0))),
        Joint.Neck => Joint.Spine2.Point((Torso, new(0, 0.36, 0))),
        Joint.Head => Joint.Neck.Point((Neck, new(0, 1, 0.15))),
        Joint.LeftShoulder => Joint.Spine2.Point((Torso, new(0, 0.24, 0)), (HalfShoulders, new(0.2, 0, 0))),
        Joint.LeftArm => Joint.LeftShoulder.Point((HalfShoulders, new(0.8, 0, 0))),
        Joint.LeftForeArm => Joint.LeftArm.Point((UpperArm, Vec3.UnitX)),
        Joint.LeftHand => Joint.LeftForeArm.Point((Forearm, Vec3.UnitX)),
        Joint.LeftUpLeg => Joint.Hips.Point((Torso, new(0, -0.12, 0)), (HalfHips, Vec3.UnitX)),
        Joint.LeftLeg => Joint.LeftUpLeg.Point((Thigh, -Vec3.UnitY)),
        Joint.LeftFoot => Joint.LeftLeg.Point((Shin, -Vec3.UnitY)),
        Joint.LeftToeBase => Joint.LeftFoot.Point((AnkleHeight, new(0, -0.7, 0)), (Foot, new(0, 0, 0.5))),
        _ => OffsetOf(joint.Opposite())!.Opposite(),
    };

    private static (Locator, double)[] Both(Joint joint, double share) => [(joint.Point(), share), (joint.Opposite().Point(), share)];
}
