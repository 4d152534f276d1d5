using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Rigs;

/// <summary>
/// One way in which a rig can bend: an angle about an axis of the rest pose, spread evenly over its joints.
/// A joint's swings add up to one rotation vector, and its twist follows; neither meets gimbal lock within the limits.
/// </summary>
/// <param name="Least">The soft lower limit, in radians like all the rest.</param>
/// <param name="Relaxed">Where the angle settles when nothing is known.</param>
/// <param name="Sigma">How far from relaxed it commonly strays.</param>
internal sealed record DegreeOfFreedom(ImmutableArray<int> Joints, Vec3 Axis, double Least, double Most, double Relaxed, double Sigma)
{
    /// <summary>Whether it turns about the joint's own bone. A twist is listed after its joint's swings.</summary>
    public bool IsTwist { get; init; }

    /// <summary>The turn of each of its joints for one radian.</summary>
    public Vec3 AxisPerJoint => Axis / Joints.Length;

    public static DegreeOfFreedom InDegrees(ImmutableArray<int> joints, Vec3 axis, double least, double most, double relaxed, double sigma) => new(
        joints, axis, double.DegreesToRadians(least), double.DegreesToRadians(most), double.DegreesToRadians(relaxed), double.DegreesToRadians(sigma));

    /// <summary>Radians past the nearer limit, signed; zero within the limits.</summary>
    public double Excess(double angle) => angle - Math.Clamp(angle, Least, Most);
}
