using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Tests.Solving;

/// <summary>A rig that is not the body: a palm, and three fingers of three joints that point along +Y and curl toward +Z.</summary>
internal static class ThreeFingerHand
{
    private const int Fingers = 3, JointsAFinger = 3;

    // Shape parameters. Each finger's own length follows these two.
    private const int Palm = 0, Spacing = 1, FirstFinger = 2;

    private static readonly double[] PhalanxShares = [0.45, 0.3, 0.25];

    public static RigDefinition Rig { get; } = new(
        [
            new("Wrist", null),
            .. Each().Select(at => new RigJoint($"Finger{at.Finger}.{at.Nth}", at.Nth == 0 ? Knuckle(at.Finger) : End(at.Finger, at.Nth - 1))),
        ],
        [
            .. Each().Select(at => DegreeOfFreedom.InDegrees([JointOf(at.Finger, at.Nth)], Vec3.UnitX, 0, 95, 20, 60)),
            .. Enumerable.Range(0, Fingers).Select(finger => DegreeOfFreedom.InDegrees([JointOf(finger, 0)], Vec3.UnitZ, -20, 20, 0, 12)),
        ],
        [
            new("Palm", 0.09, 0.015),
            new("Spacing", 0.025, 0.005),
            .. Enumerable.Range(0, Fingers).Select(finger => new ShapeParameter($"Finger{finger}", 0.09, 0.015)),
        ]);

    /// <summary>Every joint's centre, then the fingertips.</summary>
    public static KeypointSchema Schema { get; } = new(
    [
        .. Rig.Joints.Select((joint, index) => new KeypointDefinition(joint.Name, new(index), 0.002)),
        .. Enumerable.Range(0, Fingers).Select(finger => new KeypointDefinition($"Tip{finger}", End(finger, JointsAFinger - 1), 0.002)),
    ]);

    private static IEnumerable<(int Finger, int Nth)> Each() => Enumerable.Range(0, Fingers * JointsAFinger).Select(index => Math.DivRem(index, JointsAFinger));

    private static int JointOf(int finger, int nth) => 1 + finger * JointsAFinger + nth;

    private static Locator Knuckle(int finger) => new(0, (Palm, Vec3.UnitY), (Spacing, Vec3.UnitX * (finger - 1)));

    private static Locator End(int finger, int nth) => new(JointOf(finger, nth), (FirstFinger + finger, Vec3.UnitY * PhalanxShares[nth]));
}
