using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Unknowns;

/// <summary>A subject's unknowns: the root's shift, its turn about the world's axes, the angles, and the shape that all frames share.</summary>
internal sealed record SubjectBlocks(ParameterBlock Shift, ParameterBlock Turn, ParameterBlock Angles, ParameterBlock Shape)
{
    public bool IsHeld => Shift.Size == 0;
}

/// <summary>One articulated thing in the scene.</summary>
/// <param name="Shape">By <see cref="RigDefinition.Shape"/>.</param>
/// <param name="Poses">One for each solved frame, all of one rig.</param>
internal sealed record SubjectState(double[] Shape, ModelParameters[] Poses)
{
    /// <summary>The shape parameters that are known, and stay as they are.</summary>
    public IReadOnlyList<int> HeldShape { get; init; } = [];

    /// <summary>Whether all of it stays as it is. A frame costs the cube of its unknowns, so subjects that hardly interact are best solved in turn.</summary>
    public bool IsHeld { get; init; }

    public RigDefinition Rig => Poses[0].Rig;

    public SubjectBlocks Register(ParameterLayout layout, bool holdsShared)
    {
        if (IsHeld)
        {
            return new(default, default, default, default);
        }

        var shape = holdsShared ? default : layout.AddShared(Shape.Length);
        layout.Hold(shape, HeldShape);
        return new(layout.AddPerFrame(3), layout.AddPerFrame(3), layout.AddPerFrame(Rig.Freedoms.Length), shape);
    }

    /// <summary>The root turns by an increment on its quaternion, so a cartwheel meets no gimbal lock.</summary>
    public SubjectState Moved(SubjectBlocks blocks, Step step) => IsHeld ? this : this with
    {
        Shape = step.AddedTo(Shape, blocks.Shape),
        Poses = [.. Poses.Select((pose, index) => pose with
        {
            WorldFromRoot = new(
                (Quat.FromRotationVector(step.Vector(blocks.Turn, index)) * pose.WorldFromRoot.Rotation).Normalised(),
                pose.WorldFromRoot.Translation + step.Vector(blocks.Shift, index)),
            Angles = step.AddedTo(pose.Angles, blocks.Angles, index),
        })],
    };

    public SubjectState In(Rigid newFromWorld) => this with { Poses = [.. Poses.Select(pose => pose.In(newFromWorld))] };

    /// <summary>Something read off the skeleton in each solved frame.</summary>
    public T[] Survey<T>(Func<SkeletonState, T> read)
    {
        var skeleton = new SkeletonState(Poses[0], Shape);
        return [.. Poses.Select(pose =>
        {
            skeleton.Place(pose);
            return read(skeleton);
        })];
    }
}
