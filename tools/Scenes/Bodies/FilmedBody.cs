using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Scenes.Bodies;

/// <summary>A lofted body that performs before one camera or several, and how near a figure comes to it.</summary>
public sealed class FilmedBody
{
    public FilmedBody(Stoutness stoutness, Performance performance, params Filming[] filmings)
    {
        Truth = Scene.FilmFrom(performance, filmings).Truth;
        Body = new(stoutness, Truth.Skeleton, Truth.HeightMetres);
    }

    public Motion Truth { get; }

    public LoftedBody Body { get; }

    /// <summary>Around the trunk at rest, at the level where a figure's is taken.</summary>
    public double WaistMetres
    {
        get
        {
            const double LevelMetres = 1.08;
            var hips = new MeshRetargeting(Truth.Skeleton, Truth.HeightMetres).Rest[0];
            var vertices = Body.In(new(hips, [.. Truth.Poses[0].Rotations.Select(_ => Quat.Identity)])).Vertices;
            var level = vertices.MinBy(vertex => Math.Abs(vertex.Y - LevelMetres)).Y;
            Vec3[] ring = [.. vertices.Where(vertex => Math.Abs(vertex.Y - level) < 1e-6)];
            return ring.Zip([.. ring[1..], ring[0]], (from, to) => (to - from).Length).Sum();
        }
    }

    /// <summary>Every view's picture of some frames, with its true mask.</summary>
    public Exposure[] Exposures(IEnumerable<int> frames)
    {
        BodyCanvas[] canvases = [.. Truth.Views.Select(view => new BodyCanvas(Body, view.Track.Width, view.Track.Height))];
        return [.. frames.Select(frame => new Exposure(frame, [.. canvases.Select((canvas, view) => Shoot(canvas, view, frame))], []))];
    }

    /// <summary>
    /// The mean distance between the true surface and a figure's, on the bones of the motion that it was fitted with.
    /// Both stand as in the first frame, with their hips together, so that errors of pose do not count.
    /// </summary>
    public double ErrorMetres(Figure figure, Motion solved)
    {
        var skin = figure.In(solved, Truth.Poses[0]);
        return Surface.MeanGapMetres(Body.In(Truth.Poses[0]), new([.. skin.Positions.Select(VectorConversions.ToDouble)], skin.Corners));
    }

    private Still Shoot(BodyCanvas canvas, int view, int frame)
    {
        var camera = Truth.Views[view].Cameras[frame];
        canvas.Draw(Truth.Poses[frame], camera);
        var rgb = canvas.Rgb.ToArray();
        return new(view, new(camera.Width, camera.Height, [.. canvas.Mask], Matrix3x2.Identity), place =>
            rgb.AsSpan(3 * ((int)place.Y * camera.Width + (int)place.X), 3) is [var red, var green, var blue]
                ? new Vector3(red, green, blue) / 255
                : null);
    }
}
