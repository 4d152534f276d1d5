using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Solving;

/// <summary>A correction to all of one view's cameras at once: where they stand, and their lens.</summary>
/// <param name="Path">The cameras that it corrects, by frame. Null for the first view, whose cameras go with the estimate's frames.</param>
internal sealed record Mount(Camera[]? Path = null, Optics? Optics = null)
{
    // A mount's part of a step: the world's turn about the camera and its shift, then the lens.
    public const int Turn = 0, Shift = 3, LogFocal = 6, Distortion = 7, Unknowns = 8;

    public Rigid PathFromWorld { get; init; } = Rigid.Identity;

    public double FocalRatio { get; init; } = 1;

    public Camera Correct(in Camera camera) => camera with
    {
        FocalPixels = camera.FocalPixels * FocalRatio,
        CameraFromWorld = Path is null ? camera.CameraFromWorld : camera.CameraFromWorld * PathFromWorld,
        Optics = Optics ?? camera.Optics,
    };

    public Mount Moved(ReadOnlySpan<double> step)
    {
        var optics = Optics is null ? null : Optics with { K1 = Optics.K1 + step[Distortion] };
        var moved = this with { FocalRatio = FocalRatio * Math.Exp(step[LogFocal]), Optics = optics };
        if (Path is null)
        {
            return moved;
        }

        var (turn, eye) = (Quat.FromRotationVector(new(step[Turn], step[Turn + 1], step[Turn + 2])), Correct(Path[0]).Position);
        return moved with { PathFromWorld = PathFromWorld * new Rigid(turn, eye - turn * eye + new Vec3(step[Shift], step[Shift + 1], step[Shift + 2])) };
    }

    public Mount In(Rigid newFromWorld) => Path is null ? this : this with { PathFromWorld = PathFromWorld * newFromWorld.Inverse() };
}
