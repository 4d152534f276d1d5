using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Skeletons;

/// <summary>The body's forty degrees of freedom. The numbers are degrees: the two limits, the relaxed angle, and the usual spread.</summary>
internal static class BodyFreedoms
{
    public static readonly ImmutableArray<DegreeOfFreedom> All =
    [
        .. Chain([Joint.Spine, Joint.Spine1, Joint.Spine2], (-40, 80, 14), (-55, 55, 20), (-40, 40, 12)),
        .. Chain([Joint.Neck, Joint.Head], (-65, 65, 25), (-85, 85, 35), (-45, 45, 15)),
        .. BothSides(
            Swing(Joint.LeftShoulder, Vec3.UnitZ, -12, 40, 0, 8),     // shrug
            Swing(Joint.LeftShoulder, -Vec3.UnitY, -25, 30, 0, 6),    // forward
            Swing(Joint.LeftArm, Vec3.UnitZ, -120, 105, -70, 120),    // up
            Swing(Joint.LeftArm, -Vec3.UnitY, -65, 140, 15, 90),      // forward
            Twist(Joint.LeftArm, Vec3.UnitX, -125, 110, 10, 50),      // inward
            Swing(Joint.LeftForeArm, -Vec3.UnitY, 0, 155, 30, 120),   // elbow
            Swing(Joint.LeftHand, Vec3.UnitZ, -75, 80, 0, 14),        // back
            Swing(Joint.LeftHand, -Vec3.UnitY, -35, 25, 0, 8),        // toward the thumb
            Twist(Joint.LeftHand, Vec3.UnitX, -100, 90, 0, 25),       // pronation
            Swing(Joint.LeftUpLeg, -Vec3.UnitX, -40, 140, 10, 70),    // flexion
            Swing(Joint.LeftUpLeg, Vec3.UnitZ, -35, 85, 3, 40),       // abduction
            Twist(Joint.LeftUpLeg, Vec3.UnitY, -45, 65, 5, 25),       // outward
            Swing(Joint.LeftLeg, Vec3.UnitX, 0, 160, 10, 120),        // knee
            Swing(Joint.LeftFoot, -Vec3.UnitX, -60, 45, 0, 30),       // toes up
            Swing(Joint.LeftFoot, Vec3.UnitY, -25, 30, 3, 10),        // toes out
            Twist(Joint.LeftFoot, Vec3.UnitZ, -30, 25, 0, 10),        // roll
            Swing(Joint.LeftToeBase, -Vec3.UnitX, -5, 70, 0, 8)),     // toes bent up
    ];

    /// <summary>The indices of those of the legs and feet.</summary>
    public static readonly ImmutableArray<int> OfLegs = [.. Enumerable.Range(0, All.Length).Where(index => (Joint)All[index].Joints[0] >= Joint.LeftUpLeg)];

    private static DegreeOfFreedom Swing(Joint joint, Vec3 axis, double least, double most, double relaxed, double sigma) =>
        DegreeOfFreedom.InDegrees([(int)joint], axis, least, most, relaxed, sigma);

    private static DegreeOfFreedom Twist(Joint joint, Vec3 axis, double least, double most, double relaxed, double sigma) =>
        Swing(joint, axis, least, most, relaxed, sigma) with { IsTwist = true };

    private static IEnumerable<DegreeOfFreedom> Chain(Joint[] joints, params (double Least, double Most, double Sigma)[] aboutXyz) =>
        aboutXyz.Zip(Vec3.Axes, (range, axis) => DegreeOfFreedom.InDegrees([.. joints.Cast<int>()], axis, range.Least, range.Most, 0, range.Sigma));

    private static IEnumerable<DegreeOfFreedom> BothSides(params DegreeOfFreedom[] left) => left.Concat(left.Select(freedom => freedom with
    {
        Joints = [(int)((Joint)freedom.Joints[0]).Opposite()],
        Axis = new(freedom.Axis.X, -freedom.Axis.Y, -freedom.Axis.Z),
    }));
}
