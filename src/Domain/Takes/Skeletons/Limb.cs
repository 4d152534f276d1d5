using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Skeletons;

/// <summary>Two bones with a hinge between them.</summary>
/// <param name="Root">The ball joint: a shoulder or a hip.</param>
/// <param name="Along">The limb's direction in the rest pose.</param>
/// <param name="Folding">The way the lower bone moves, in the rest pose, as the hinge starts to bend.</param>
internal sealed record Limb(
    Joint Root, KeypointSegment Upper, KeypointSegment Lower, BodyMeasure UpperLength, BodyMeasure LowerLength, Vec3 Along, Vec3 Folding)
{
    public static readonly Limb[] Arms =
    [
        new(Joint.LeftArm, KeypointSegment.UpperArms[0], KeypointSegment.Forearms[0], BodyMeasure.UpperArm, BodyMeasure.Forearm, Vec3.UnitX, Vec3.UnitZ),
        new(Joint.RightArm, KeypointSegment.UpperArms[1], KeypointSegment.Forearms[1], BodyMeasure.UpperArm, BodyMeasure.Forearm, -Vec3.UnitX, Vec3.UnitZ),
    ];

    public static readonly Limb[] Legs =
    [
        new(Joint.LeftUpLeg, KeypointSegment.Thighs[0], KeypointSegment.Shins[0], BodyMeasure.Thigh, BodyMeasure.Shin, -Vec3.UnitY, -Vec3.UnitZ),
        new(Joint.RightUpLeg, KeypointSegment.Thighs[1], KeypointSegment.Shins[1], BodyMeasure.Thigh, BodyMeasure.Shin, -Vec3.UnitY, -Vec3.UnitZ),
    ];

    public static readonly Limb[] All = [.. Arms, .. Legs];

    public Joint Hinge => Root + 1;

    public bool IsLeg => Root >= Joint.LeftUpLeg;

    /// <summary>Turns the limb's two joints so that its bones lie along unit directions given in the root's parent's frame.</summary>
    /// <param name="slack">
    /// A nearly straight limb does not show its twist. Below about this bend, in radians, the twist stays near none.
    /// </param>
    public void Aim(ModelParameters parameters, Vec3 upper, Vec3 lower, double slack)
    {
        var bend = lower.Across(upper);
        var folding = bend + Quat.Between(Along, upper) * Folding * slack * Math.Max(0, 1 - bend.Length / (2 * slack + 1e-9));
        var rotation = Quat.Aligning(Along, upper, Folding, folding);
        parameters.Turn((int)Root, rotation);
        parameters.Angles[parameters.Rig.FreedomsOf[(int)Hinge][0]] = Math.Atan2(Math.Max(0, lower.Dot(rotation * Folding)), lower.Dot(upper));
    }
}
