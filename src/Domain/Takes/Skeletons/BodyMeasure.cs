namespace MocapWeb.Domain.Skeletons;

/// <summary>The lengths that make one performer's shape, each shared by left and right.</summary>
internal enum BodyMeasure
{
    HalfHips, Thigh, Shin, AnkleHeight, Foot, Torso, HalfShoulders, UpperArm, Forearm, Hand, Neck, Head,

    // A tracker's keypoints are not joint centres; these say how far off they lie.
    ShoulderOutward, ShoulderUp, HipOutward, HipUp, HipForward, KneeUp, AnkleUp, FaceUp, FaceForward,

    /// <summary>No length, but the share by which all limbs are longer than is typical; well below zero for a child.</summary>
    LimbRatio,
}
