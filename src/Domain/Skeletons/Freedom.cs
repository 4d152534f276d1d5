using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>
/// One way in which the body can bend: an angle about an axis of the rest pose, spread evenly over its joints.
/// A joint's swings add up to one rotation vector, and its twist follows; neither meets gimbal lock within the limits.
/// </summary>
/// <param name="Least">The soft lower limit, in radians like all the rest.</param>
/// <param name="Relaxed">Where the angle settles when nothing is known.</param>
/// <param name="Sigma">How far from relaxed it commonly strays.</param>
internal sealed record Freedom(Joint[] Joints, Vec3 Axis, bool IsTwist, double Least, double Most, double Relaxed, double Sigma)
{
    public static readonly Freedom[] All =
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

    /// <summary>The indices into <see cref="All"/> that turn each joint, by <see cref="Joint"/>.</summary>
    public static readonly int[][] Of =
        [.. Skeleton.Joints.Select(joint => Enumerable.Range(0, All.Length).Where(index => All[index].Joints.Contains(joint)).ToArray())];

    /// <summary>The turn of each of its joints for one radian.</summary>
    public Vec3 AxisPerJoint { get; } = Axis / Joints.Length;

    /// <summary>Radians past the nearer limit, signed; zero within the limits.</summary>
    public double Excess(double angle) => angle - Math.Clamp(angle, Least, Most);

    private static Freedom Swing(Joint joint, Vec3 axis, double least, double most, double relaxed, double sigma) =>
        InDegrees([joint], axis, least, most, relaxed, sigma);

    private static Freedom Twist(Joint joint, Vec3 axis, double least, double most, double relaxed, double sigma) =>
        Swing(joint, axis, least, most, relaxed, sigma) with { IsTwist = true };

    private static IEnumerable<Freedom> Chain(Joint[] joints, params (double Least, double Most, double Sigma)[] aboutXyz) =>
        aboutXyz.Zip([Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ], (range, axis) => InDegrees(joints, axis, range.Least, range.Most, 0, range.Sigma));

    private static Freedom InDegrees(Joint[] joints, Vec3 axis, double least, double most, double relaxed, double sigma) =>
        new(joints, axis, false, double.DegreesToRadians(least), double.DegreesToRadians(most),
            double.DegreesToRadians(relaxed), double.DegreesToRadians(sigma));

    private static IEnumerable<Freedom> BothSides(params Freedom[] left) => left.Concat(left.Select(freedom => new Freedom(
        [freedom.Joints[0].Opposite()], new(freedom.Axis.X, -freedom.Axis.Y, -freedom.Axis.Z),
        freedom.IsTwist, freedom.Least, freedom.Most, freedom.Relaxed, freedom.Sigma)));
}
