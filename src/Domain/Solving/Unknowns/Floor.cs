using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Solving.Unknowns;

/// <summary>
/// The floor, which also sets the direction of gravity, in a world that is nearly level already.
/// Tilting it is far more linear than turning the camera and every frame together.
/// </summary>
internal readonly record struct Floor(double TiltX, double TiltZ, double Level)
{
    /// <summary>Of unit length but for terms of second order in the tilt.</summary>
    public Vec3 Up => new(TiltX, 1, TiltZ);

    public double HeightOf(Vec3 point) => Up.Dot(point) - Level;

    /// <summary>Into the frame in which this floor is Y = 0.</summary>
    public Rigid LevelFromWorld() => new(Quat.Between(Up, Vec3.UnitY), new(0, -Level / Up.Length, 0));
}
