using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>One performer's bones, in metres, resting in a T-pose that faces +Z with the left hand toward +X.</summary>
/// <param name="Offsets">Each joint's place from its parent, by <see cref="Joint"/>; zero for the hips.</param>
/// <param name="Tips">Where the bone of each joint without children ends: the head's top, the fingers, the toes.</param>
public sealed record Skeleton(IReadOnlyList<Vec3> Offsets, IReadOnlyDictionary<Joint, Vec3> Tips)
{
    public static IReadOnlyList<Joint> Joints { get; } = Enum.GetValues<Joint>();

    internal static Joint? ParentOf(Joint joint) => BodyRig.Definition.ParentOf((int)joint) is >= 0 and var parent ? (Joint)parent : null;

    /// <summary>From a joint to the far end of its bone, in the joint's frame. The hips' bone is the spine's lowest.</summary>
    internal Vec3 BoneOf(Joint joint) => Tips.TryGetValue(joint, out var tip) ? tip : Offsets[(int)joint + 1];

    /// <summary>Each joint's <c>worldFromJoint</c>.</summary>
    /// <param name="nudge">A further transform of each joint, in its own frame.</param>
    internal Rigid[] Place(Pose pose, Func<int, Rigid>? nudge)
    {
        var transforms = new Rigid[Joints.Count];
        for (var joint = 0; joint < transforms.Length; joint++)
        {
            var parentFromJoint = new Rigid(pose.Rotations[joint], joint == 0 ? pose.HipsPosition : Offsets[joint]);
            transforms[joint] = nudge is null ? parentFromJoint : parentFromJoint * nudge(joint);
        }

        BodyRig.Definition.ForwardKinematics(transforms);
        return transforms;
    }

    internal Rigid[] Place(Pose pose) => Place(pose, null);
}
