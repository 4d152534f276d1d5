using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>One performer's bones, in metres, resting in a T-pose that faces +Z with the left hand toward +X.</summary>
/// <param name="Offsets">Each joint's place from its parent, by <see cref="Joint"/>; zero for the hips.</param>
/// <param name="Tips">Where the bone of each joint without children ends: the head's top, the fingers, the toes.</param>
public sealed record Skeleton(IReadOnlyList<Vec3> Offsets, IReadOnlyDictionary<Joint, Vec3> Tips)
{
    public static IReadOnlyList<Joint> Joints { get; } = Enum.GetValues<Joint>();

    internal static Joint? ParentOf(Joint joint) => joint switch
    {
        Joint.Hips => null,
        Joint.LeftUpLeg or Joint.RightUpLeg => Joint.Hips,
        Joint.LeftShoulder or Joint.RightShoulder => Joint.Spine2,
        _ => joint - 1,
    };

    /// <summary>From a joint to the far end of its bone, in the joint's frame. The hips' bone is the spine's lowest.</summary>
    internal Vec3 BoneOf(Joint joint) => Tips.TryGetValue(joint, out var tip) ? tip : Offsets[(int)joint + 1];

    /// <summary>Forward kinematics: <c>worldFromJoint</c> for each joint.</summary>
    internal Rigid[] Place(Pose pose)
    {
        var worldFromJoint = new Rigid[Joints.Count];
        foreach (var joint in Joints)
        {
            var rotation = pose.Rotations[(int)joint];
            worldFromJoint[(int)joint] = ParentOf(joint) is { } parent
                ? worldFromJoint[(int)parent] * new Rigid(rotation, Offsets[(int)joint])
                : new Rigid(rotation, pose.HipsPosition);
        }

        return worldFromJoint;
    }
}
