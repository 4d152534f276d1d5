using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Annotations;

/// <summary>Which end of a bone is nearer to the camera. It holds until the bone next passes through the picture's plane.</summary>
public sealed record DepthClick : Annotation
{
    /// <summary>A click holds for at least this many frames on each side, whatever the bone seems to do.</summary>
    internal const int CoreFrames = 2;

    /// <summary>Named by the joint at its start.</summary>
    public required Joint Bone { get; init; }

    public required DepthDirection Direction { get; init; }

    /// <summary>Whether it also applies wherever that half of the body looks as it does here.</summary>
    public bool LookAlikes { get; init; }

    internal int Sign => Direction == DepthDirection.Away ? 1 : -1;

    public override bool Overrules(Annotation earlier) =>
        earlier is DepthClick other && (other.View, other.Bone) == (View, Bone) && other.Direction != Direction && Math.Abs(other.Frame - Frame) <= CoreFrames;
}

/// <summary>Where a bone's far end lies, seen from its start.</summary>
public enum DepthDirection
{
    Toward,
    Away,
}
