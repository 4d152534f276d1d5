using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>Closed-form inverse kinematics: the posture whose bones point in given directions.</summary>
internal static class PostureFit
{
    /// <summary>The bend, in radians, below which an estimated limb's twist is mostly noise.</summary>
    public const double NoisySlack = 0.3;

    /// <param name="directions">Unit vectors in the world, by <see cref="Bone"/>.</param>
    /// <param name="betweenHips">The point midway between the hip joints.</param>
    public static Posture To(IReadOnlyList<Vec3> directions, Vec3 betweenHips, double[] measures, double slack)
    {
        var (pelvis, chest) = Trunk(directions);
        var below = Build.Offsets[(int)Joint.LeftUpLeg].Offset(measures) with { X = 0 };
        var posture = Posture.Relaxed(new(pelvis, betweenHips - pelvis * below));
        TurnChain(posture, Joint.Spine, pelvis.Inverse() * chest);

        var gaze = Bone.Gaze.In([.. Sites.Keypoints.Select(site => site.Offset(measures))]);
        var head = Quat.Aligning(Vec3.UnitX, directions[Bone.EarLine.Index], gaze, directions[Bone.Gaze.Index]);
        TurnChain(posture, Joint.Neck, chest.Inverse() * head);

        foreach (var limb in Limb.All)
        {
            var parentFromWorld = (limb.IsLeg ? pelvis : chest).Inverse();
            limb.Aim(posture, parentFromWorld * directions[limb.Upper.Index], parentFromWorld * directions[limb.Lower.Index], slack);
        }

        foreach (var (leg, foot) in Limb.Legs.Zip(Bone.Feet))
        {
            var shin = pelvis * posture.RotationOf(leg.Root) * posture.RotationOf(leg.Hinge);
            posture.Turn(leg.Hinge + 1, Quat.Between(Vec3.UnitZ, shin.Inverse() * directions[foot.Index]));
        }

        return posture;
    }

    /// <summary>The pelvis's and the chest's rotations in the world.</summary>
    public static (Quat Pelvis, Quat Chest) Trunk(IReadOnlyList<Vec3> directions) => (
        Quat.Aligning(Vec3.UnitX, directions[Bone.HipLine.Index], Vec3.UnitY, directions[Bone.Torso.Index]),
        Quat.Aligning(Vec3.UnitX, directions[Bone.ShoulderLine.Index], Vec3.UnitY, directions[Bone.Torso.Index]));

    private static void TurnChain(Posture posture, Joint first, Quat whole)
    {
        var joints = Freedom.All[Freedom.Of[(int)first][0]].Joints.Length;
        posture.Turn(first, Quat.FromRotationVector(whole.ToRotationVector() / joints));
    }
}
