using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Skeletons.BodyMeasure;

namespace MocapWeb.Domain.Skeletons;

/// <summary>Where each <see cref="Keypoint"/> lies on the body, and how far trackers err in it.</summary>
internal static class BodyKeypoints
{
    /// <summary>A pose network's usual error at a limb's joint.</summary>
    private const double SigmaMetres = 0.013;

    public static readonly KeypointSchema Schema =
        new([.. Track.Keypoints.Select(keypoint => new KeypointDefinition(keypoint.ToString(), LocatorOf(keypoint), SigmaMetres * Looseness(keypoint)))]);

    /// <summary>Where a tracker sees each keypoint.</summary>
    public static readonly Locator[] Locators = [.. Schema.Points.Select(point => point.Locator)];

    /// <summary>As <see cref="Locators"/>, but at the joint's centre for each keypoint that is named after a joint.</summary>
    public static readonly Locator[] Landmarks = [.. Schema.Points.Select(point => Enum.TryParse(point.Name, out Joint joint) ? joint.Point() : point.Locator)];

    /// <summary>Hips are hidden by clothes; the several points of a face, hand or foot share one error between them.</summary>
    private static double Looseness(Keypoint keypoint) => keypoint switch
    {
        Keypoint.LeftUpLeg or Keypoint.RightUpLeg => 1.5,
        >= Keypoint.LeftEye or <= Keypoint.RightEar => 1.7,
        >= Keypoint.LeftHeel => 1.3,
        _ => 1,
    };

    private static Locator LocatorOf(Keypoint keypoint) => keypoint switch
    {
        Keypoint.Nose => Face(new(0, 0.18, 0.66)),
        Keypoint.LeftEar => Face(new(0.43, 0.3, 0.03)),
        Keypoint.LeftEye => Face(new(0.19, 0.42, 0.52)),
        Keypoint.LeftArm => Beside(Joint.LeftArm, (ShoulderOutward, Vec3.UnitX), (ShoulderUp, Vec3.UnitY)),
        Keypoint.LeftForeArm => Joint.LeftForeArm.Point(),
        Keypoint.LeftHand => Joint.LeftHand.Point(),
        Keypoint.LeftIndex => Joint.LeftHand.Point((Hand, new(0.5, 0, 0.12))),
        Keypoint.LeftPinky => Joint.LeftHand.Point((Hand, new(0.45, 0, -0.12))),
        Keypoint.LeftThumb => Joint.LeftHand.Point((Hand, new(0.32, -0.08, 0.16))),
        Keypoint.LeftUpLeg => Beside(Joint.LeftUpLeg, (HipOutward, Vec3.UnitX), (HipUp, Vec3.UnitY), (HipForward, Vec3.UnitZ)),
        Keypoint.LeftLeg => Beside(Joint.LeftLeg, (KneeUp, Vec3.UnitY)),
        Keypoint.LeftFoot => Beside(Joint.LeftFoot, (AnkleUp, Vec3.UnitY)),
        Keypoint.LeftHeel => Joint.LeftFoot.Point((AnkleHeight, new(0, -0.7, 0)), (Foot, new(0, 0, -0.18))),
        Keypoint.LeftToe => Joint.LeftToeBase.Point((AnkleHeight, new(0, -0.1, 0)), (Foot, new(0, 0, 0.14))),
        _ => LocatorOf(Track.Opposite(keypoint)).Opposite(),
    };

    private static Locator Face(Vec3 inHeads) => Joint.Head.Point((Head, inHeads), (FaceUp, Vec3.UnitY), (FaceForward, Vec3.UnitZ));

    /// <summary>Near a joint, but fixed to its parent, so that it stays put as the joint turns.</summary>
    private static Locator Beside(Joint joint, params (BodyMeasure, Vec3)[] parts) =>
        BodyRig.Offset(joint) with { Parts = [.. BodyRig.Offset(joint).Parts, .. joint.Point(parts).Parts] };
}
