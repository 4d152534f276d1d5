namespace MocapWeb.Domain.Skeletons;

/// <summary>
/// The 22 joints, by Mixamo's names, in depth-first order.
/// A joint sits at the start of the bone of its name: <see cref="LeftLeg"/> is the knee.
/// </summary>
public enum Joint
{
    Hips, Spine, Spine1, Spine2, Neck, Head,
    LeftShoulder, LeftArm, LeftForeArm, LeftHand,
    RightShoulder, RightArm, RightForeArm, RightHand,
    LeftUpLeg, LeftLeg, LeftFoot, LeftToeBase,
    RightUpLeg, RightLeg, RightFoot, RightToeBase,
}
