using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Depth;

/// <summary>
/// A network's idea of one frame's 3D pose. It is held in the axes of the line of sight to the torso, Z away from the
/// camera, where it stays true when the focal length is revised.
/// </summary>
/// <param name="Bones">By <see cref="Skeletons.Bone"/>.</param>
/// <param name="Up">Against gravity.</param>
/// <param name="Contacts">Log odds that each of <see cref="Skeletons.Sites.Soles"/> stands still.</param>
internal sealed record PoseGuess(Sight Sight, BoneGuess[] Bones, Vec3 Up, double UpSigmaRadians, float[] Contacts);

/// <param name="Direction">A unit vector; zero where nothing is known.</param>
/// <param name="DepthSigma">Its error along the line of sight.</param>
/// <param name="AcrossSigma">Its error in each direction across that.</param>
/// <param name="Away">Log odds that the bone's end is further from the camera than its start.</param>
internal readonly record struct BoneGuess(Vec3 Direction, float DepthSigma, float AcrossSigma, float Away);
