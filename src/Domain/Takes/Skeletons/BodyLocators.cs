using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using static MocapWeb.Domain.Skeletons.BodyMeasure;

namespace MocapWeb.Domain.Skeletons;

/// <summary>The places on the body that contacts and smoothness speak of, and the means to name others.</summary>
internal static class BodyLocators
{
    /// <summary>The points of the soles that bear weight: left and right heel, then left and right ball.</summary>
    public static readonly ImmutableArray<Locator> Soles =
    [
        .. Joint.LeftFoot.Point((AnkleHeight, -Vec3.UnitY), (Foot, new(0, 0, -0.16))).AndOpposite(),
        .. Joint.LeftToeBase.Point((AnkleHeight, new(0, -0.3, 0))).AndOpposite(),
    ];

    /// <summary>What may hold the body still: the soles, then the left and right wrist.</summary>
    public static readonly ImmutableArray<Locator> Supports = [.. Soles, .. Joint.LeftHand.Point().AndOpposite()];

    /// <summary>The soles, and the tips of the toes.</summary>
    public static readonly ImmutableArray<Locator> Underfoot =
        [.. Soles, .. Joint.LeftToeBase.Point((AnkleHeight, new(0, -0.3, 0)), (Foot, new(0, 0, 0.25))).AndOpposite()];

    /// <summary>What must stay out of the floor, each with the flesh between it and the floor, in metres.</summary>
    public static readonly ImmutableArray<(Locator Locator, double Clearance)> Solid =
    [
        .. Underfoot.Select(locator => (locator, 0.0)),
        .. Centres(Joint.LeftLeg, Joint.LeftUpLeg, Joint.LeftArm, Joint.LeftForeArm, Joint.LeftHand).Select(locator => (locator, 0.02)),
        (Joint.Head.Point(), 0.05),
    ];

    /// <summary>The head and the twelve joints of the limbs.</summary>
    public static readonly ImmutableArray<Locator> MainJoints =
        [Joint.Head.Point(), .. Centres(Joint.LeftArm, Joint.LeftForeArm, Joint.LeftHand, Joint.LeftUpLeg, Joint.LeftLeg, Joint.LeftFoot)];

    /// <summary>A point on a joint, offset by each measure times its direction. With no parts it is the joint's centre.</summary>
    public static Locator Point(this Joint joint, params (BodyMeasure Measure, Vec3 Direction)[] parts) =>
        new((int)joint, [.. parts.Select(part => ((int)part.Measure, part.Direction))]);

    /// <summary>The same point on the body's other side.</summary>
    public static Locator Opposite(this Locator locator) => new(
        (int)((Joint)locator.Joint).Opposite(), [.. locator.Parts.Select(part => (part.Parameter, part.Direction with { X = -part.Direction.X }))]);

    public static Locator[] AndOpposite(this Locator locator) => [locator, locator.Opposite()];

    private static IEnumerable<Locator> Centres(params Joint[] left) => left.SelectMany(joint => joint.Point().AndOpposite());
}
