using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>A small flat piece of the surface at one instant, and where two views show it.</summary>
/// <param name="Along">One step of its patch, in the plane of the two lines of sight.</param>
/// <param name="Across">One step at right angles to that.</param>
internal readonly record struct Surfel(Vec3 Position, Vec3 Along, Vec3 Across, Joint Bone, ImagePoint First, ImagePoint Second)
{
    public Vec3 Normal => Along.Cross(Across).Normalised();

    public float Quality { get; init; }

    /// <summary>Moved in the world; its image points stay.</summary>
    public Surfel MovedBy(Rigid move) => this with { Position = move * Position, Along = move.Rotation * Along, Across = move.Rotation * Across };
}

internal readonly record struct ImagePoint(int View, Vector2 Place);
