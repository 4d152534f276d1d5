using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Tracks.Layouts;

/// <summary>COCO's points, then the head, the neck and the pelvis, the big toes, the small toes and the heels.</summary>
internal static class Halpe26
{
    public static KeypointLayout Layout => Coco17.Layout with
    {
        Name = "AlphaPose's 26 (Halpe)",
        Order = [.. Coco17.Layout.Order, null, null, null, LeftToe, RightToe, null, null, LeftHeel, RightHeel],
    };
}
