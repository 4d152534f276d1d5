using MocapWeb.Domain.Geometry;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Domain.Skeletons;

/// <summary>
/// A joint's angle as clinicians name it: zero when standing with the arms hanging, and positive in the direction of its name.
/// At rest every joint has X to the left, Y up and Z forward. The formulas are the left side's; the right is mirrored into it.
/// </summary>
internal sealed class ClinicalAngle(string label, string? side, Joint[] chain, Func<Quat, double> radians)
{
    public static IReadOnlyList<ClinicalAngle> All { get; } =
    [
        // Against the vertical, whichever way the person faces: the turn Ry(heading) Rz(obliquity) Rx(tilt).
        new("Pelvis tilt", null, [Hips], turn => Math.Atan2(-(turn * Vec3.UnitZ).Y, (turn * Vec3.UnitY).Y)),
        new("Pelvis obliquity", null, [Hips], turn => Asin((turn * Vec3.UnitX).Y)),
        .. Column("Trunk", [Spine, Spine1, Spine2]),
        .. Column("Neck", [Neck, Head]),
        .. BothSides("Hip flexion", [LeftUpLeg], turn => -AboutX(turn)),
        .. BothSides("Hip adduction", [LeftUpLeg], turn => -AboutZ(turn)),
        .. BothSides("Hip internal rotation", [LeftUpLeg], turn => -AboutY(turn)),
        .. BothSides("Knee flexion", [LeftLeg], AboutX),
        .. BothSides("Ankle dorsiflexion", [LeftFoot], turn => -AboutX(turn)),
        .. BothSides("Shoulder flexion", [LeftShoulder, LeftArm], turn => -Elevation(turn).X),
        .. BothSides("Shoulder abduction", [LeftShoulder, LeftArm], turn => Elevation(turn).Z),
        .. BothSides("Shoulder elevation", [LeftShoulder, LeftArm], turn => Elevation(turn).Length),
        .. BothSides("Elbow flexion", [LeftForeArm], turn => Math.Atan2((turn * Vec3.UnitX).Z, (turn * Vec3.UnitX).X)),
    ];

    /// <summary>Such as <c>left_knee_flexion</c>.</summary>
    public string Name { get; } = $"{side} {label}".Trim().Replace(' ', '_').ToLowerInvariant();

    public string Label => label;

    public string? Side => side;

    public double Degrees(Pose pose)
    {
        var turn = chain.Aggregate(Quat.Identity, (above, joint) => above * pose.Rotations[(int)joint]);
        return double.RadiansToDegrees(radians(side == "right" ? new(turn.X, -turn.Y, -turn.Z, turn.W) : turn));
    }

    private static ClinicalAngle[] BothSides(string label, Joint[] left, Func<Quat, double> radians) =>
        [new(label, "left", left, radians), new(label, "right", Array.ConvertAll(left, joint => joint.Opposite()), radians)];

    private static ClinicalAngle[] Column(string part, Joint[] chain) =>
        [new($"{part} flexion", null, chain, AboutX), new($"{part} right bend", null, chain, AboutZ), new($"{part} left rotation", null, chain, AboutY)];

    // The Cardan angles of Rx Rz Ry: flexion, then sideways, then about the segment's length, as gait analysis orders them.
    private static double AboutX(Quat turn) => Math.Atan2((turn * Vec3.UnitY).Z, (turn * Vec3.UnitY).Y);

    private static double AboutZ(Quat turn) => Asin(-(turn * Vec3.UnitY).X);

    private static double AboutY(Quat turn) => Math.Atan2((turn.Inverse() * Vec3.UnitX).Z, (turn.Inverse() * Vec3.UnitX).X);

    /// <summary>The shortest turn from hanging to where the upper arm points. Cardan angles would lock with the arm held out sideways.</summary>
    private static Vec3 Elevation(Quat turn) => Quat.Between(-Vec3.UnitY, turn * Vec3.UnitX).ToRotationVector();

    private static double Asin(double sine) => Math.Asin(Math.Clamp(sine, -1, 1));
}
