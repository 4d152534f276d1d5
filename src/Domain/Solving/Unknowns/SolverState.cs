using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Solving.Unknowns;

/// <summary>Where each of a scene's unknowns lies in a step.</summary>
/// <param name="FloorTilt">About X and about Z.</param>
internal sealed record SceneBlocks(SubjectBlocks[] Subjects, CameraBlocks[] Cameras, ParameterBlock FloorTilt, ParameterBlock FloorLevel);

/// <summary>
/// The scene as the solver adjusts it: subjects, cameras and a floor. Long absences are not solved, so a <i>frame</i> is a number
/// in the shot, and an <i>index</i> is a place among the solved frames.
/// </summary>
/// <param name="Frames">The frames that are solved, in order.</param>
/// <param name="Times">Their times, in seconds.</param>
/// <param name="Cameras">One for each view.</param>
internal sealed record SolverState(int[] Frames, double[] Times, SubjectState[] Subjects, CameraState[] Cameras)
{
    public Floor Floor { get; init; }

    /// <summary>Whether the world's Y is known to be up, so that the floor cannot tilt.</summary>
    public bool IsLevel { get; init; }

    public int Count => Frames.Length;

    public Camera CameraAt(int view, int index) => Cameras[view].At(index, Frames[index]);

    /// <summary>A view's camera in every frame of the shot. Through an absence, an anchor or a camera solved frame by frame holds still.</summary>
    public Camera[] CameraPath(int view) => Cameras[view] is { IsAnchor: false, PerFrame: null } whole
        ? Array.ConvertAll(whole.Path, camera => whole.Correct(camera))
        : [.. Cameras[view].Path.Select((_, frame) => CameraAt(view, Array.BinarySearch(Frames, frame) is var at && at >= 0 ? at : Math.Max(~at - 1, 0)))];

    /// <param name="holdsShared">Leaves out all that the frames share: shapes, lenses, the places of fixed cameras, and the floor.</param>
    public SceneBlocks Register(ParameterLayout layout, bool holdsShared) => new(
        Array.ConvertAll(Subjects, subject => subject.Register(layout, holdsShared)),
        FloorTilt: holdsShared || IsLevel ? default : layout.AddShared(2),
        FloorLevel: holdsShared ? default : layout.AddShared(1),
        Cameras: Array.ConvertAll(Cameras, camera => camera.Register(layout, holdsShared)));

    public SolverState Moved(SceneBlocks blocks, Step step)
    {
        var tilt = step.AddedTo([Floor.TiltX, Floor.TiltZ], blocks.FloorTilt);
        return this with
        {
            Subjects = [.. Subjects.Zip(blocks.Subjects, (subject, own) => subject.Moved(own, step))],
            Cameras = [.. Cameras.Zip(blocks.Cameras, (camera, own) => camera.Moved(own, step))],
            Floor = new(tilt[0], tilt[1], Floor.Level + step.Scalar(blocks.FloorLevel)),
        };
    }

    /// <summary>The same scene in another frame, whose floor is Y = 0.</summary>
    public SolverState In(Rigid newFromWorld) => this with
    {
        Subjects = Array.ConvertAll(Subjects, subject => subject.In(newFromWorld)),
        Cameras = Array.ConvertAll(Cameras, camera => camera.In(newFromWorld)),
        Floor = default,
    };

    /// <summary>A copy of some of the solved frames.</summary>
    public SolverState Part(IReadOnlyList<int> indices)
    {
        T[] Pick<T>(T[] all) => [.. indices.Select(index => all[index])];
        return this with
        {
            Frames = Pick(Frames),
            Times = Pick(Times),
            Subjects = Array.ConvertAll(Subjects, subject => subject with { Poses = Pick(subject.Poses) }),
            Cameras = Array.ConvertAll(Cameras, camera => camera with { PerFrame = camera.PerFrame is null ? null : Pick(camera.PerFrame) }),
        };
    }

    /// <summary>A copy of these frames, with all that frames share taken from another state of the same scene.</summary>
    public SolverState WithSharedOf(SolverState other) => this with
    {
        Subjects = [.. Subjects.Zip(other.Subjects, (own, shared) => shared with { Poses = [.. own.Poses] })],
        Cameras = [.. Cameras.Zip(other.Cameras, (own, shared) => shared with { PerFrame = own.PerFrame?.ToArray() })],
        Floor = other.Floor,
    };

    /// <summary>Overwrites another state's frames with these, from an index on.</summary>
    public void CopyFramesTo(SolverState whole, int start)
    {
        foreach (var (from, to) in Subjects.Zip(whole.Subjects))
        {
            from.Poses.CopyTo(to.Poses, start);
        }

        foreach (var (from, to) in Cameras.Zip(whole.Cameras))
        {
            from.PerFrame?.CopyTo(to.PerFrame!, start);
        }
    }
}
