using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Tracks.Layouts;

/// <summary>OpenPose leaves out what it cannot see, so even its low scores mean something.</summary>
internal static class Body25
{
    public static KeypointLayout Layout => new(
        "OpenPose's 25 points (BODY_25)",
        [
            Nose, null, RightArm, RightForeArm, RightHand, LeftArm, LeftForeArm, LeftHand, null, RightUpLeg, RightLeg, RightFoot,
            LeftUpLeg, LeftLeg, LeftFoot, RightEye, LeftEye, RightEar, LeftEar, LeftToe, null, LeftHeel, RightToe, null, RightHeel,
        ],
        NoiseScore: 0.1f,
        ClearScore: 0.6f);
}
