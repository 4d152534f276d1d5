using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>What one view suggests of the vertical. Both are unit vectors in the world.</summary>
/// <param name="Up">Judged from how the subjects hold themselves.</param>
/// <param name="CameraRight">The picture's X axis, which is level unless the camera is rolled.</param>
internal sealed record GravityObservation(int View, Vec3 Up, Vec3 CameraRight) : Observation;
