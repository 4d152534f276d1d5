using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Lifting;

/// <summary>
/// A network's estimate of one frame's 3D pose. It is held in the axes of the line of sight to the torso, Z away from the
/// camera, where it stays true when the focal length is revised.
/// </summary>
/// <param name="Bones">By <see cref="Skeletons.KeypointSegment"/>.</param>
/// <param name="Up">Against gravity.</param>
/// <param name="Contacts">Log odds that each of <see cref="Skeletons.BodyLocators.Soles"/> stands still.</param>
internal sealed record LiftedPose(WeakPerspectiveFrame Framing, BoneDirection[] Bones, Vec3 Up, double UpSigmaRadians, float[] Contacts);
