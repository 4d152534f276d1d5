using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Skeletons;

/// <summary>Closed-form inverse kinematics: the pose whose bones point in given directions.</summary>
internal static class BodyInverseKinematics
{
    /// <summary>The bend, in radians, below which an estimated limb's twist is mostly noise.</summary>
    public const double NoisySlack = 0.3;

    /// <param name="directions">Unit vectors in the world, by <see cref="KeypointSegment"/>.</param>
    /// <param name="betweenHips">The point midway between the hip joints.</param>
    public static ModelParameters To(IReadOnlyList<Vec3> directions, Vec3 betweenHips, double[] measures, double slack)
    {
        var (pelvis, chest) = Trunk(directions);
        var below = BodyRig.Offset(Joint.LeftUpLeg).Offset(measures) with { X = 0 };
        var parameters = ModelParameters.Relaxed(BodyRig.Definition, new(pelvis, betweenHips - pelvis * below));
        TurnChain(parameters, Joint.Spine, pelvis.Inverse() * chest);

        var gaze = KeypointSegment.Gaze.In([.. BodyKeypoints.Locators.Select(locator => locator.Offset(measures))]);
        var head = Quat.Aligning(Vec3.UnitX, directions[KeypointSegment.EarLine.Index], gaze, directions[KeypointSegment.Gaze.Index]);
        TurnChain(parameters, Joint.Neck, chest.Inverse() * head);

        foreach (var limb in Limb.All)
        {
            var parentFromWorld = (limb.IsLeg ? pelvis : chest).Inverse();
            limb.Aim(parameters, parentFromWorld * directions[limb.Upper.Index], parentFromWorld * directions[limb.Lower.Index], slack);
        }

        foreach (var (leg, foot) in Limb.Legs.Zip(KeypointSegment.Feet))
        {
            var shin = pelvis * parameters.RotationOf((int)leg.Root) * parameters.RotationOf((int)leg.Hinge);
            parameters.Turn((int)leg.Hinge + 1, Quat.Between(Vec3.UnitZ, shin.Inverse() * directions[foot.Index]));
        }

        return parameters;
    }

    /// <summary>The pelvis's and the chest's rotations in the world.</summary>
    public static (Quat Pelvis, Quat Chest) Trunk(IReadOnlyList<Vec3> directions) => (
        Quat.Aligning(Vec3.UnitX, directions[KeypointSegment.HipLine.Index], Vec3.UnitY, directions[KeypointSegment.Torso.Index]),
        Quat.Aligning(Vec3.UnitX, directions[KeypointSegment.ShoulderLine.Index], Vec3.UnitY, directions[KeypointSegment.Torso.Index]));

    private static void TurnChain(ModelParameters parameters, Joint first, Quat whole)
    {
        var joints = parameters.Rig.Freedoms[parameters.Rig.FreedomsOf[(int)first][0]].Joints.Length;
        parameters.Turn((int)first, Quat.FromRotationVector(whole.ToRotationVector() / joints));
    }
}
