namespace MocapWeb.Domain.Skeletons;

internal static class Sides
{
    private const int JointsInALimb = 4;

    public static bool IsLeft(this Joint joint) =>
        joint is (>= Joint.LeftShoulder and <= Joint.LeftHand) or (>= Joint.LeftUpLeg and <= Joint.LeftToeBase);

    /// <summary>The same joint on the body's other side; one on the midline is its own opposite.</summary>
    public static Joint Opposite(this Joint joint) =>
        joint <= Joint.Head ? joint : joint + (joint.IsLeft() ? JointsInALimb : -JointsInALimb);
}
