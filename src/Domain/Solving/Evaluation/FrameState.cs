using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving.Evaluation;

/// <summary>The scene in one frame under evaluation.</summary>
/// <param name="Frame">Its number in the shot, by which observations are looked up.</param>
internal sealed record FrameState(int Frame, double Seconds, SubjectFrame[] Subjects, CameraFrame[] Cameras);

/// <summary>A subject in one frame, with the unknowns that move it.</summary>
/// <param name="Index">The frame's place among those that are solved.</param>
internal sealed record SubjectFrame(SkeletonState Skeleton, SubjectBlocks Blocks, int Index)
{
    public double[] Angles => Skeleton.Pose.Angles;

    public Vec3 this[Locator locator] => Skeleton[locator];
}

/// <summary>A view's camera in one frame, with the unknowns that move it.</summary>
/// <param name="Index">The frame's place among those that are solved.</param>
internal sealed record CameraFrame(Camera Camera, CameraBlocks Blocks, int Index)
{
    /// <summary>See <see cref="CameraEuler.Axes"/>. Only a camera that is solved frame by frame needs them.</summary>
    public (Vec3 Pan, Vec3 Tilt, Vec3 Roll) Axes { get; } = Blocks.Delta.Size > 0 ? CameraEuler.Of(Camera.CameraFromWorld.Rotation).Axes() : default;
}
