using System.Numerics;
using MocapWeb.Domain.Skeletons;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>
/// An adult of the typical height and of neither sex, standing on Y = 0 in the rest pose. Every body is shaped on these bones,
/// and then stretched to its performer's by <see cref="MeshRetargeting"/>.
/// </summary>
internal static class TypicalBody
{
    public static readonly Skeleton Skeleton = BodyRig.SkeletonOf(Anthropometry.Typical(), 1);

    /// <summary>The middle and the left side. Along a bone they lie about 1.7 radii apart, which leaves no ripple.</summary>
    public static readonly Metaball[] Half =
    [
        Ball(BlendGroup.Trunk, Hips, (0, 0.885, -0.001), (0.114, 0.06, 0.077), 0.8),
        Ball(BlendGroup.Trunk, Hips, (0.07, 0.89, -0.05), (0.06, 0.064, 0.054), 1),          // buttock
        Ball(BlendGroup.Trunk, Hips, (0, 0.985, 0.004), (0.13, 0.072, 0.087), 1),
        Ball(BlendGroup.Trunk, Spine, (0, 1.09, 0.01), (0.113, 0.074, 0.086), 1.1),           // waist
        Ball(BlendGroup.Trunk, Spine1, (0, 1.2, 0.005), (0.126, 0.074, 0.091), 0.9),
        Ball(BlendGroup.Trunk, Spine2, (0, 1.3, -0.004), (0.138, 0.066, 0.09), 0.7),          // chest
        Ball(BlendGroup.Trunk, Spine2, (0.068, 1.285, 0.052), (0.046, 0.044, 0.036), 0.9),
        Ball(BlendGroup.Trunk, Spine2, (0, 1.385, -0.012), (0.09, 0.046, 0.066), 0.6),
        Ball(BlendGroup.Trunk, LeftShoulder, (0.062, 1.432, -0.018), (0.048, 0.024, 0.032), 0.5),
        Ball(BlendGroup.Trunk, LeftShoulder, (0.138, 1.374, -0.003), (0.046, 0.051, 0.054), 0.5),
        Ball(BlendGroup.Trunk, Neck, (0, 1.485, 0.002), (0.05, 0.055, 0.051), 0.6),

        Ball(BlendGroup.Head, Head, (0, 1.62, 0.012), (0.074, 0.079, 0.09), 0.2),             // skull
        Ball(BlendGroup.Head, Head, (0, 1.54, 0.052), (0.046, 0.048, 0.048), 0.25),           // jaw
        Ball(BlendGroup.Head, Head, (0, 1.499, 0.082), (0.02, 0.015, 0.017), 0),              // chin
        Ball(BlendGroup.Features, Head, (0, 1.568, 0.112), (0.012, 0.02, 0.016), 0),          // nose
        Ball(BlendGroup.Features, Head, (0.072, 1.585, 0.01), (0.011, 0.024, 0.014), 0),      // ear

        Ball(BlendGroup.LeftArm, LeftArm, (0.203, 1.386, 0), (0.068, 0.05, 0.054), 0.7),
        Ball(BlendGroup.LeftArm, LeftArm, (0.32, 1.385, 0), (0.06, 0.041, 0.041), 1.1),
        Ball(BlendGroup.LeftArm, LeftArm, (0.425, 1.388, 0), (0.06, 0.034, 0.034), 0.9),
        Ball(BlendGroup.LeftArm, LeftForeArm, (0.525, 1.388, 0), (0.056, 0.034, 0.036), 0.75),
        Ball(BlendGroup.LeftArm, LeftForeArm, (0.61, 1.388, 0), (0.05, 0.025, 0.028), 0.65),
        Ball(BlendGroup.LeftArm, LeftForeArm, (0.695, 1.388, 0), (0.05, 0.018, 0.023), 0.45),
        Ball(BlendGroup.LeftArm, LeftHand, (0.788, 1.388, 0), (0.042, 0.015, 0.037), 0),      // palm
        Ball(BlendGroup.LeftArm, LeftHand, (0.85, 1.384, 0), (0.032, 0.011, 0.034), 0),       // fingers
        Ball(BlendGroup.LeftArm, LeftHand, (0.886, 1.378, 0.003), (0.021, 0.011, 0.025), 0),
        Ball(BlendGroup.Features, LeftHand, (0.772, 1.38, 0.036), (0.022, 0.014, 0.016), 0),  // thumb
        Ball(BlendGroup.Features, LeftHand, (0.795, 1.374, 0.056), (0.016, 0.011, 0.012), 0),
        Ball(BlendGroup.Features, LeftHand, (0.815, 1.37, 0.068), (0.014, 0.011, 0.011), 0),

        Ball(BlendGroup.LeftLeg, Hips, (0.096, 0.925, 0), (0.055, 0.07, 0.066), 0.9),
        Ball(BlendGroup.LeftLeg, LeftUpLeg, (0.09, 0.805, 0.002), (0.074, 0.085, 0.079), 0.95),
        Ball(BlendGroup.LeftLeg, LeftUpLeg, (0.09, 0.67, 0.006), (0.064, 0.078, 0.069), 0.95),
        Ball(BlendGroup.LeftLeg, LeftUpLeg, (0.088, 0.54, 0.006), (0.049, 0.074, 0.052), 0.8),
        Ball(BlendGroup.LeftLeg, LeftLeg, (0.088, 0.415, -0.002), (0.046, 0.074, 0.048), 0.7),
        Ball(BlendGroup.LeftLeg, LeftLeg, (0.089, 0.3, -0.012), (0.047, 0.074, 0.05), 0.75),
        Ball(BlendGroup.LeftLeg, LeftLeg, (0.088, 0.145, -0.004), (0.03, 0.082, 0.034), 0.55),
        Ball(BlendGroup.LeftLeg, LeftFoot, (0.088, 0.025, -0.025), (0.031, 0.04, 0.038), 0), // heel
        Ball(BlendGroup.LeftLeg, LeftFoot, (0.088, 0.03, 0.045), (0.037, 0.044, 0.048), 0.25),
        Ball(BlendGroup.LeftLeg, LeftFoot, (0.09, 0.015, 0.105), (0.042, 0.028, 0.033), 0.25),
        Ball(BlendGroup.LeftLeg, LeftToeBase, (0.088, 0.012, 0.157), (0.038, 0.021, 0.032), 0),
    ];

    private static Metaball Ball(BlendGroup group, Joint joint, (double, double, double) centre, (double, double, double) radii, double fat) =>
        new(group, joint, Single(centre), Single(radii), (float)fat);

    private static Vector3 Single((double X, double Y, double Z) point) => new((float)point.X, (float)point.Y, (float)point.Z);
}
