using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>
/// One view's picture of an instant. Cameras that run freely take it up to half a frame early or late, so each bone has a
/// camera of its own, moved by as much as that bone moves meanwhile.
/// </summary>
/// <param name="cameras">By <see cref="Joint"/>.</param>
/// <param name="pixelMetres">The size of the picture's own pixels at the performer.</param>
internal sealed class ViewPicture(Picture picture, Camera[] cameras, double pixelMetres)
{
    private readonly Vec3[] eyes = [.. cameras.Select(camera => camera.Position)];

    public Picture Picture => picture;

    public double PixelMetres => pixelMetres;

    public Vec3 Eye => eyes[0];

    public Vector2 Project(Joint bone, Vec3 point) => cameras[(int)bone].Project(point) is var (x, y) ? new((float)x, (float)y) : default;

    public Ray RayThrough(Joint bone, Vector2 place) => new(eyes[(int)bone], cameras[(int)bone].RayThrough(place.X, place.Y));

    /// <summary>How a surfel's patch would lie in this picture, were it centred on a place.</summary>
    public Matrix3x2 ImageFromPatch(in Surfel surfel, Vector2 place)
    {
        var centre = Project(surfel.Bone, surfel.Position);
        var (along, across) =
            (Project(surfel.Bone, surfel.Position + surfel.Along) - centre, Project(surfel.Bone, surfel.Position + surfel.Across) - centre);
        return new(along.X, along.Y, across.X, across.Y, place.X, place.Y);
    }
}
