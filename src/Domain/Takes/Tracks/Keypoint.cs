namespace MocapWeb.Domain.Tracks;

/// <summary>
/// The points that a tracker may find in a picture. Those near a joint carry its name, so
/// <see cref="LeftArm"/> is the shoulder. After the nose they alternate left and right.
/// </summary>
public enum Keypoint
{
    Nose,
    LeftEar, RightEar,
    LeftArm, RightArm,
    LeftForeArm, RightForeArm,
    LeftHand, RightHand,
    LeftUpLeg, RightUpLeg,
    LeftLeg, RightLeg,
    LeftFoot, RightFoot,
    LeftHeel, RightHeel,
    LeftToe, RightToe,
    LeftEye, RightEye,
    LeftIndex, RightIndex,
    LeftPinky, RightPinky,
    LeftThumb, RightThumb,
}
