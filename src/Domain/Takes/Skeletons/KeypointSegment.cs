using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Skeletons;

/// <summary>A line on the body whose direction the networks estimate, from the middle of some keypoints to the middle of others.</summary>
internal sealed record KeypointSegment(int Index, Keypoint[] Start, Keypoint[] End)
{
    public static readonly KeypointSegment HipLine = new(0, [RightUpLeg], [LeftUpLeg]);
    public static readonly KeypointSegment ShoulderLine = new(1, [RightArm], [LeftArm]);
    public static readonly KeypointSegment Torso = new(2, [LeftUpLeg, RightUpLeg], [LeftArm, RightArm]);
    public static readonly KeypointSegment Neck = new(3, [LeftArm, RightArm], [LeftEar, RightEar]);
    public static readonly KeypointSegment EarLine = new(4, [RightEar], [LeftEar]);
    public static readonly KeypointSegment Gaze = new(5, [LeftEar, RightEar], [Nose]);

    // Left, then right.
    public static readonly KeypointSegment[] UpperArms = Both(6, LeftArm, LeftForeArm);
    public static readonly KeypointSegment[] Forearms = Both(8, LeftForeArm, LeftHand);
    public static readonly KeypointSegment[] Thighs = Both(10, LeftUpLeg, LeftLeg);
    public static readonly KeypointSegment[] Shins = Both(12, LeftLeg, LeftFoot);
    public static readonly KeypointSegment[] Feet = Both(14, LeftHeel, LeftToe);

    public static readonly KeypointSegment[] All =
        [HipLine, ShoulderLine, Torso, Neck, EarLine, Gaze, .. UpperArms, .. Forearms, .. Thighs, .. Shins, .. Feet];

    /// <summary>The same line on the rig.</summary>
    public Segment Segment { get; } =
        new([.. Start.Select(point => BodyKeypoints.Landmarks[(int)point])], [.. End.Select(point => BodyKeypoints.Landmarks[(int)point])]);

    /// <summary>The joint that starts it, for a bone of the limbs; the others are no single bone of the skeleton.</summary>
    public Joint? Joint { get; } =
        Start is [var start] && End is [var end] && end != Track.Opposite(start) && Enum.TryParse(start.ToString(), out Joint joint) ? joint : null;

    /// <summary>The line that best stands for a joint's bone, and −1 if it runs the other way; 0 if it says nothing of it.</summary>
    public static (KeypointSegment Bone, int Sense) Nearest(Joint joint) => joint switch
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

    private static KeypointSegment[] Both(int index, Keypoint start, Keypoint end) =>
        [new(index, [start], [end]), new(index + 1, [Track.Opposite(start)], [Track.Opposite(end)])];
}
