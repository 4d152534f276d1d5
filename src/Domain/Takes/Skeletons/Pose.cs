using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>A local pose: the skeleton at one instant, as the hips' position and each joint's rotation.</summary>
/// <param name="HipsPosition">In the world, in metres.</param>
/// <param name="Rotations">Each joint's turn from the rest pose in its parent's frame, by <see cref="Joint"/>.</param>
public sealed record Pose(Vec3 HipsPosition, IReadOnlyList<Quat> Rotations)
{
    internal static Pose Blend(Pose from, Pose to, double share) => new(
        Vec3.Lerp(from.HipsPosition, to.HipsPosition, share),
        [.. from.Rotations.Zip(to.Rotations, (a, b) => Quat.Slerp(a, b, share))]);
}
