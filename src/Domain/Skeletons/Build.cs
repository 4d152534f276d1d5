using MocapWeb.Domain.Geometry;
using static MocapWeb.Domain.Skeletons.Measure;

namespace MocapWeb.Domain.Skeletons;

/// <summary>
/// How a body is put together from its <see cref="Measure"/>s. Everything is solved at the height of a typical adult
/// and scaled afterwards, so that each threshold in metres suits a child as well.
/// </summary>
internal static class Build
{
    public const double TypicalHeightMetres = 1.70;

    /// <summary>The measures that stand on one another to make the height.</summary>
    public static readonly (Measure Measure, double Share)[] Stature =
        [(AnkleHeight, 1), (Shin, 1), (Thigh, 1), (Torso, 1.12), (Neck, 1), (Head, 1)];

    public static readonly Measure[] Measures = Enum.GetValues<Measure>();

    /// <summary>Each joint as a site on its parent; the hips' entry is empty.</summary>
    public static readonly Site[] Offsets = [.. Skeleton.Joints.Select(OffsetOf)];

    private static readonly Site[] Tips =
    [
        new(Joint.Head, [(Head, Vec3.UnitY)]),
        .. new Site(Joint.LeftHand, [(Hand, Vec3.UnitX)]).AndOpposite(),
        .. new Site(Joint.LeftToeBase, [(Foot, new(0, 0, 0.25))]).AndOpposite(),
    ];

    /// <summary>The far end of each joint's bone, by <see cref="Joint"/>.</summary>
    public static readonly Site[] Ends = [.. Skeleton.Joints.Select(joint => Array.Find(Tips, tip => tip.Joint == joint) ?? Offsets[(int)joint + 1])];

    public static readonly double[] TypicalLengths = [.. Ends.Select(end => end.Offset(Typical()).Length)];

    public static double[] Typical() => [.. Measures.Select(measure => Spread(measure).Metres)];

    /// <summary>A measure's mean and standard deviation among adults of the typical height.</summary>
    public static (double Metres, double Sigma) Spread(Measure measure) => measure switch
    {
        HalfHips => (0.088, 0.005),
        Thigh => (0.41, 0.015),
        Shin => (0.408, 0.015),
        AnkleHeight => (0.07, 0.005),
        Foot => (0.255, 0.015),
        Torso => (0.5, 0.018),
        HalfShoulders => (0.183, 0.008),
        UpperArm => (0.293, 0.012),
        Forearm => (0.255, 0.012),
        Hand => (0.18, 0.015),
        Neck => (0.085, 0.01),
        Head => (0.167, 0.01),
        ShoulderOutward => (-0.028, 0.018),
        ShoulderUp => (0.01, 0.015),
        HipOutward => (0.005, 0.014),
        HipUp => (0.01, 0.025),
        HipForward or FaceUp or FaceForward => (0, 0.015),
        KneeUp or AnkleUp => (0, 0.012),
        Legginess => (0, 0.04),
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };

    /// <summary>How a measure grows, as a share of itself, with <see cref="Legginess"/>. The height stays the same.</summary>
    public static double Growth(Measure measure) => measure switch
    {
        Thigh or Shin or UpperArm or Forearm => 1,
        Torso => -0.8,
        Head => -2.2,
        _ => 0,
    };

    public static double HeightOf(double[] measures) => Stature.Sum(part => part.Share * measures[(int)part.Measure]);

    public static double[] AtTypicalHeight(double[] measures) => [.. measures.Select(metres => metres * TypicalHeightMetres / HeightOf(measures))];

    public static Skeleton SkeletonOf(double[] measures, double scale) => new(
        [.. Offsets.Select(offset => offset.Offset(measures) * scale)],
        Tips.ToDictionary(tip => tip.Joint, tip => tip.Offset(measures) * scale));

    private static Site OffsetOf(Joint joint) => joint switch
    {
        Joint.Hips => new(joint, []),
        Joint.Spine => On(joint, (Torso, new(0, 0.19, 0))),
        Joint.Spine1 => On(joint, (Torso, new(0, 0.22, 0))),
        Joint.Spine2 => On(joint, (Torso, new(0, 0.23, 0))),
        Joint.Neck => On(joint, (Torso, new(0, 0.36, 0))),
        Joint.Head => On(joint, (Neck, new(0, 1, 0.15))),
        Joint.LeftShoulder => On(joint, (Torso, new(0, 0.24, 0)), (HalfShoulders, new(0.2, 0, 0))),
        Joint.LeftArm => On(joint, (HalfShoulders, new(0.8, 0, 0))),
        Joint.LeftForeArm => On(joint, (UpperArm, Vec3.UnitX)),
        Joint.LeftHand => On(joint, (Forearm, Vec3.UnitX)),
        Joint.LeftUpLeg => On(joint, (Torso, new(0, -0.12, 0)), (HalfHips, Vec3.UnitX)),
        Joint.LeftLeg => On(joint, (Thigh, -Vec3.UnitY)),
        Joint.LeftFoot => On(joint, (Shin, -Vec3.UnitY)),
        Joint.LeftToeBase => On(joint, (AnkleHeight, new(0, -0.7, 0)), (Foot, new(0, 0, 0.5))),
        _ => OffsetOf(joint.Opposite()).Opposite(),
    };

    private static Site On(Joint joint, params (Measure, Vec3)[] parts) => new(Skeleton.ParentOf(joint)!.Value, parts);
}
