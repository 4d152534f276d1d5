using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving.Unknowns;

/// <summary>A view's unknowns.</summary>
/// <param name="Delta">Each frame's own <see cref="CameraDelta"/>.</param>
/// <param name="Turn">The world's turn about the camera, in all frames at once.</param>
/// <param name="Shift">The world's shift, likewise.</param>
internal sealed record CameraBlocks(ParameterBlock Delta, ParameterBlock Turn, ParameterBlock Shift, ParameterBlock LogFocal, ParameterBlock Distortion);

/// <summary>One view's camera: its path as it was known before solving, and the solver's corrections to that.</summary>
/// <param name="Path">By frame of the shot.</param>
internal sealed record CameraState(Camera[] Path)
{
    /// <summary>Whether this view fixes the world, so that its camera's place is no unknown. One view must.</summary>
    public bool IsAnchor { get; init; }

    /// <summary>Whether its place and its lens are known.</summary>
    public bool IsCalibrated { get; init; }

    /// <summary>Where the solver must find the camera's motion itself: one camera for each solved frame, which replaces the path.</summary>
    public Camera[]? PerFrame { get; init; }

    /// <summary>Moves the whole path at once.</summary>
    public Rigid PathFromWorld { get; init; } = Rigid.Identity;

    /// <summary>Multiplies every frame's focal length.</summary>
    public double FocalRatio { get; init; } = 1;

    /// <summary>Where the radial distortion is an unknown: the optics that replace the path's.</summary>
    public Optics? Optics { get; init; }

    /// <summary>The camera in a solved frame, given as its place among the solved frames and as its number in the shot.</summary>
    public Camera At(int index, int frame) => WithLens(Placed(index, frame));

    /// <summary>As <see cref="At"/>, but with the lens uncorrected, as <see cref="PerFrame"/> holds it.</summary>
    public Camera Placed(int index, int frame) => PerFrame?[index] ?? Placed(Path[frame]);

    /// <summary>Any camera of the path, with the corrections that all frames share.</summary>
    public Camera Correct(in Camera camera) => WithLens(Placed(camera));

    public CameraBlocks Register(ParameterLayout layout, bool holdsShared)
    {
        ParameterBlock Shared(int size, bool isUnknown = true) => isUnknown && !holdsShared && !IsCalibrated ? layout.AddShared(size) : default;
        var (delta, movesWhole) = (PerFrame is null ? default : layout.AddPerFrame(CameraDelta.Count), PerFrame is null && !IsAnchor);
        layout.Hold(delta, Enumerable.Range(0, IsAnchor ? delta.Size : 0), frame: 0);
        return new(delta, Shared(3, movesWhole), Shared(3, movesWhole), Shared(1), Shared(1, Optics is not null));
    }

    public CameraState Moved(CameraBlocks blocks, Step step)
    {
        var (turn, eye) = (Quat.FromRotationVector(step.Vector(blocks.Turn)), Placed(Path[0]).Position);
        return this with
        {
            PerFrame = PerFrame?.Select((camera, index) => camera.Steered(step.Of(blocks.Delta, index))).ToArray(),
            PathFromWorld = PathFromWorld * new Rigid(turn, eye - turn * eye + step.Vector(blocks.Shift)),
            FocalRatio = FocalRatio * Math.Exp(step.Scalar(blocks.LogFocal)),
            Optics = Optics is null ? null : Optics with { K1 = Optics.K1 + step.Scalar(blocks.Distortion) },
        };
    }

    public CameraState In(Rigid newFromWorld) => this with
    {
        PerFrame = PerFrame?.Select(camera => camera.In(newFromWorld)).ToArray(),
        PathFromWorld = PathFromWorld * newFromWorld.Inverse(),
    };

    private Camera Placed(in Camera camera) => camera with { CameraFromWorld = camera.CameraFromWorld * PathFromWorld };

    private Camera WithLens(in Camera camera) => camera with { FocalPixels = camera.FocalPixels * FocalRatio, Optics = Optics ?? camera.Optics };
}
