using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Skeletons.Measure;

namespace MocapWeb.Domain.Skeletons;

/// <summary>The places on the body that evidence speaks of.</summary>
internal static class Sites
{
    /// <summary>Where a tracker sees each keypoint, by <see cref="Keypoint"/>.</summary>
    public static readonly Site[] Keypoints = [.. Track.Keypoints.Select(SiteOf)];

    /// <summary>As <see cref="Keypoints"/>, but at the joint's centre for each keypoint that is named after a joint.</summary>
    public static readonly Site[] Landmarks =
        [.. Track.Keypoints.Select(keypoint => Enum.TryParse(keypoint.ToString(), out Joint joint) ? Site.At(joint) : SiteOf(keypoint))];

    /// <summary>The points of the soles that bear weight: left and right heel, then left and right ball.</summary>
    public static readonly Site[] Soles =
    [
        .. new Site(Joint.LeftFoot, [(AnkleHeight, -Vec3.UnitY), (Foot, new(0, 0, -0.16))]).AndOpposite(),
        .. new Site(Joint.LeftToeBase, [(AnkleHeight, new(0, -0.3, 0))]).AndOpposite(),
    ];

    /// <summary>What may hold the body still: the soles, then the left and right wrist.</summary>
    public static readonly Site[] Supports = [.. Soles, .. Site.At(Joint.LeftHand).AndOpposite()];

    private static readonly Site[] ToeTips =
        new Site(Joint.LeftToeBase, [(AnkleHeight, new(0, -0.3, 0)), (Foot, new(0, 0, 0.25))]).AndOpposite();

    /// <summary>The points of the feet that must stay out of the floor.</summary>
    public static readonly Site[] Underfoot = [.. Soles, .. ToeTips];

    /// <summary>The body's mass, each segment's share split between the joints at its ends.</summary>
    public static readonly (Site Site, double Share)[] Masses =
    [
        (Site.At(Joint.Spine), 0.2), (Site.At(Joint.Spine2), 0.2), (Site.At(Joint.Head), 0.08),
        .. Both(Joint.LeftUpLeg, 0.085), .. Both(Joint.LeftLeg, 0.08), .. Both(Joint.LeftFoot, 0.035),
        .. Both(Joint.LeftArm, 0.02), .. Both(Joint.LeftForeArm, 0.025), .. Both(Joint.LeftHand, 0.015),
    ];

    private static (Site, double)[] Both(Joint joint, double share) => [(Site.At(joint), share), (Site.At(joint.Opposite()), share)];

    private static Site SiteOf(Keypoint keypoint) => keypoint switch
    {
        Keypoint.Nose => Face(new(0, 0.18, 0.66)),
        Keypoint.LeftEar => Face(new(0.43, 0.3, 0.03)),
        Keypoint.LeftEye => Face(new(0.19, 0.42, 0.52)),
        Keypoint.LeftArm => new(Joint.LeftShoulder, [(HalfShoulders, new(0.8, 0, 0)), (ShoulderOutward, Vec3.UnitX), (ShoulderUp, Vec3.UnitY)]),
        Keypoint.LeftForeArm => Site.At(Joint.LeftForeArm),
        Keypoint.LeftHand => Site.At(Joint.LeftHand),
        Keypoint.LeftIndex => new(Joint.LeftHand, [(Hand, new(0.5, 0, 0.12))]),
        Keypoint.LeftPinky => new(Joint.LeftHand, [(Hand, new(0.45, 0, -0.12))]),
        Keypoint.LeftThumb => new(Joint.LeftHand, [(Hand, new(0.32, -0.08, 0.16))]),
        Keypoint.LeftUpLeg =>
            new(Joint.Hips, [.. Build.Offsets[(int)Joint.LeftUpLeg].Parts, (HipOutward, Vec3.UnitX), (HipUp, Vec3.UnitY), (HipForward, Vec3.UnitZ)]),
        Keypoint.LeftLeg => new(Joint.LeftUpLeg, [(Thigh, -Vec3.UnitY), (KneeUp, Vec3.UnitY)]),
        Keypoint.LeftFoot => new(Joint.LeftLeg, [(Shin, -Vec3.UnitY), (AnkleUp, Vec3.UnitY)]),
        Keypoint.LeftHeel => new(Joint.LeftFoot, [(AnkleHeight, new(0, -0.7, 0)), (Foot, new(0, 0, -0.18))]),
        Keypoint.LeftToe => new(Joint.LeftToeBase, [(AnkleHeight, new(0, -0.1, 0)), (Foot, new(0, 0, 0.14))]),
        _ => SiteOf(Track.Opposite(keypoint)).Opposite(),
    };

    private static Site Face(Vec3 inHeads) => new(Joint.Head, [(Head, inHeads), (FaceUp, Vec3.UnitY), (FaceForward, Vec3.UnitZ)]);
}
