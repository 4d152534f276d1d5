using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Cameras;

/// <summary>What is known of how the camera got to a frame from the one before.</summary>
internal enum CameraMove
{
    /// <summary>As the path has it: still, or measured from the background.</summary>
    Known,

    /// <summary>No background was seen, and the feet have yet to be asked.</summary>
    Unseen,

    /// <summary>The feet suggest that it is still here, in a shot where it turns elsewhere.</summary>
    Resting,

    /// <summary>It pans, tilts or zooms, and only the performer shows by how much.</summary>
    Turning,

    /// <summary>It changes place, and only the performer's planted feet show how.</summary>
    Travelling,
}

/// <summary>Each frame's camera before solving.</summary>
internal sealed record CameraPath(Camera[] Cameras, CameraMove[] Moves)
{
    /// <summary>Whether the solver must find part of the path itself.</summary>
    public bool IsOpen => Moves.Any(move => move is CameraMove.Turning or CameraMove.Travelling);

    public CameraPath At(int[] frames) => new([.. frames.Select(frame => Cameras[frame])], [.. frames.Select(frame => Moves[frame])]);

    /// <summary>The same path in a world whose Y is a given up.</summary>
    public CameraPath Levelled(Vec3 up)
    {
        var oldFromLevel = new Rigid(Quat.Between(Vec3.UnitY, up), Vec3.Zero);
        return this with { Cameras = [.. Cameras.Select(camera => camera with { CameraFromWorld = camera.CameraFromWorld * oldFromLevel })] };
    }
}
