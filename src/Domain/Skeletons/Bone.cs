using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Skeletons;

/// <summary>A line on the body whose direction is evidence, from the middle of some landmarks to the middle of others.</summary>
internal sealed record Bone(int Index, Keypoint[] Start, Keypoint[] End)
{
    public static readonly Bone HipLine = new(0, [RightUpLeg], [LeftUpLeg]);
    public static readonly Bone ShoulderLine = new(1, [RightArm], [LeftArm]);
    public static readonly Bone Torso = new(2, [LeftUpLeg, RightUpLeg], [LeftArm, RightArm]);
    public static readonly Bone Neck = new(3, [LeftArm, RightArm], [LeftEar, RightEar]);
    public static readonly Bone EarLine = new(4, [RightEar], [LeftEar]);
    public static readonly Bone Gaze = new(5, [LeftEar, RightEar], [Nose]);

    // Left, then right.
    public static readonly Bone[] UpperArms = Both(6, LeftArm, LeftForeArm);
    public static readonly Bone[] Forearms = Both(8, LeftForeArm, LeftHand);
    public static readonly Bone[] Thighs = Both(10, LeftUpLeg, LeftLeg);
    public static readonly Bone[] Shins = Both(12, LeftLeg, LeftFoot);
    public static readonly Bone[] Feet = Both(14, LeftHeel, LeftToe);

    public static readonly Bone[] All =
        [HipLine, ShoulderLine, Torso, Neck, EarLine, Gaze, .. UpperArms, .. Forearms, .. Thighs, .. Shins, .. Feet];

    /// <summary>The joint that starts it, for a bone of the limbs; the others are no single bone of the skeleton.</summary>
    public Joint? Joint { get; } =
        Start is [var start] && End is [var end] && end != Track.Opposite(start) && Enum.TryParse(start.ToString(), out Joint joint) ? joint : null;

    /// <summary>The line that best stands for a joint's bone, and −1 if it runs the other way; 0 if it says nothing of it.</summary>
    public static (Bone Bone, int Sense) Nearest(Joint joint) => joint switch
    {
        <= Skeletons.Joint.Spine2 => (Torso, 1),
        <= Skeletons.Joint.Head => (Neck, 1),
        Skeletons.Joint.LeftShoulder or Skeletons.Joint.RightShoulder => (ShoulderLine, joint.IsLeft() ? 1 : -1),
        Skeletons.Joint.LeftHand or Skeletons.Joint.RightHand => (Forearms[joint.IsLeft() ? 0 : 1], 0),
        _ => (Array.Find(All, bone => bone.Joint == joint) ?? Feet[joint.IsLeft() ? 0 : 1], 1),
    };

    /// <summary>The bone's vector, given points by <see cref="Keypoint"/>.</summary>
    public Vec3 In(ReadOnlySpan<Vec3> points) => Middle(End, points) - Middle(Start, points);

    public static Vec3 Middle(Keypoint[] keypoints, ReadOnlySpan<Vec3> points) =>
        (points[(int)keypoints[0]] + points[(int)keypoints[^1]]) / 2;

    private static Bone[] Both(int index, Keypoint start, Keypoint end) =>
        [new(index, [start], [end]), new(index + 1, [Track.Opposite(start)], [Track.Opposite(end)])];
}
