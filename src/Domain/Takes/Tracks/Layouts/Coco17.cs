using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Tracks.Layouts;

/// <summary>AlphaPose places every point somewhere, so its low scores are noise.</summary>
internal static class Coco17
{
    public static KeypointLayout Layout => new(
        "AlphaPose's 17 (COCO)",
        [
            Nose, LeftEye, RightEye, LeftEar, RightEar, LeftArm, RightArm, LeftForeArm, RightForeArm, LeftHand, RightHand,
            LeftUpLeg, RightUpLeg, LeftLeg, RightLeg, LeftFoot, RightFoot,
        ],
        NoiseScore: 0.3f,
        ClearScore: 0.75f);
}
