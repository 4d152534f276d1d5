using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>A posed skin as one camera sees it, drawn with its depths on the grid of that picture's mask.</summary>
internal sealed class DepthBuffer
{
    private readonly Camera camera;
    private readonly PersonMask mask;

    /// <summary>One over the distance from the camera, and so zero where there is no body.</summary>
    private readonly float[] nearness;

    public DepthBuffer(Skin posed, Camera camera, PersonMask mask)
    {
        (this.camera, this.mask, Eye, nearness) = (camera, mask, camera.Position.ToSingle(), new float[mask.Values.Length]);
        var projected = Array.ConvertAll(posed.Positions, point => new Vector3(OnMask(point), 1 / Vector3.Distance(point, Eye)));
        for (var corner = 0; corner < posed.Corners.Length; corner += 3)
        {
            Fill(projected[posed.Corners[corner]], projected[posed.Corners[corner + 1]], projected[posed.Corners[corner + 2]]);
        }

        var (both, body, person) = (0, 0, 0);
        for (var pixel = 0; pixel < nearness.Length; pixel++)
        {
            var (isBody, isPerson) = (nearness[pixel] > 0 ? 1 : 0, mask.Values[pixel] >> 7);
            (both, body, person) = (both + isBody * isPerson, body + isBody, person + isPerson);
        }

        Overlap = both / Math.Max(1.0, body + person - both);
    }

    public Vector3 Eye { get; }

    /// <summary>With the mask: intersection over union.</summary>
    public double Overlap { get; }

    public Vector2 InPicture(Vector3 world) => camera.Project(world.ToDouble()) is var (x, y) ? new((float)x, (float)y) : default;

    public Vector2 OnMask(Vector3 world) => Vector2.Transform(InPicture(world), mask.MaskFromPicture);

    public bool IsInFrame(Vector3 world) => InPicture(world) is { X: > 2, Y: > 2 } pixel && pixel.X < camera.Width - 2 && pixel.Y < camera.Height - 2;

    public bool Covers(Vector2 onMask) => NearnessAt(onMask) > 0;

    /// <summary>Whether some part of the body at a place on the mask is nearer to the camera than a point, by more than a margin.</summary>
    public bool Hides(Vector2 onMask, Vector3 world, float marginMetres) => NearnessAt(onMask) * (Vector3.Distance(world, Eye) - marginMetres) > 1;

    private float NearnessAt(Vector2 place) =>
        place.X >= 0 && place.Y >= 0 && place.X < mask.Width && place.Y < mask.Height ? nearness[(int)place.Y * mask.Width + (int)place.X] : 0;

    private void Fill(Vector3 a, Vector3 b, Vector3 c)
    {
        var (toB, toC) = (b - a, c - a);
        var area = toB.X * toC.Y - toB.Y * toC.X;
        if (!(area < 0))
        {
            return;
        }

        var (least, most) = (Vector3.Min(a, Vector3.Min(b, c)), Vector3.Max(a, Vector3.Max(b, c)));
        for (var y = Math.Max(0, (int)(least.Y + 0.5f)); y < mask.Height && y + 0.5f <= most.Y; y++)
        {
            for (var x = Math.Max(0, (int)(least.X + 0.5f)); x < mask.Width && x + 0.5f <= most.X; x++)
            {
                var (right, down) = (x + 0.5f - a.X, y + 0.5f - a.Y);
                var (u, v) = ((right * toC.Y - down * toC.X) / area, (toB.X * down - toB.Y * right) / area);
                if (u >= 0 && v >= 0 && u + v <= 1)
                {
                    nearness[y * mask.Width + x] = MathF.Max(nearness[y * mask.Width + x], a.Z + u * toB.Z + v * toC.Z);
                }
            }
        }
    }
}
