using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>What matching between views measured of the performer's surface, at one of the take's frames.</summary>
/// <param name="Points">Those that could be followed in time in both their views, and moved as their neighbours did.</param>
/// <param name="Seeds">How many of the skeleton's guesses were found in two views, at this frame or just before it.</param>
/// <param name="Matched">How many points there were before the filters.</param>
internal sealed record SurfaceCloud(int Frame, IReadOnlyList<SurfacePoint> Points, int Seeds, int Matched);

/// <summary>In the world, in metres.</summary>
/// <param name="Normal">Outward, and only roughly known.</param>
/// <param name="Bone">The nearest.</param>
internal readonly record struct SurfacePoint(Vec3 Position, Vec3 Normal, Joint Bone, Vec3 MetresPerSecond);
