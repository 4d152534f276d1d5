using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Rigs;

/// <summary>One joint of a rig.</summary>
/// <param name="Offset">Where it sits on its parent. Null for the root.</param>
internal sealed record RigJoint(string Name, Locator? Offset);

/// <summary>
/// A kind of articulated thing, such as a body or a hand: a tree of joints, the ways in which they turn, and the lengths that
/// differ from one subject to the next. The first joint is the root, which moves and turns freely.
/// </summary>
internal sealed class RigDefinition
{
    private readonly int[] parents;

    /// <param name="joints">Each after its parent.</param>
    public RigDefinition(IEnumerable<RigJoint> joints, IEnumerable<DegreeOfFreedom> freedoms, IEnumerable<ShapeParameter> shape)
    {
        (Joints, Freedoms, Shape) = ([.. joints], [.. freedoms], [.. shape]);
        parents = [.. Joints.Select(joint => joint.Offset?.Joint ?? -1)];
        if (parents is not [-1, ..] || parents.Index().Skip(1).Any(joint => joint.Item < 0 || joint.Item >= joint.Index))
        {
            throw new ArgumentException("The root must come first, and every other joint after its parent.", nameof(joints));
        }

        if (Freedoms.SelectMany(freedom => freedom.Joints).Any(joint => joint <= 0 || joint >= parents.Length))
        {
            throw new ArgumentException("A degree of freedom must turn joints of the rig other than its root.", nameof(freedoms));
        }

        FreedomsOf = [.. Joints.Select((_, joint) =>
            Enumerable.Range(0, Freedoms.Length).Where(index => Freedoms[index].Joints.Contains(joint)).ToImmutableArray())];
    }

    public ImmutableArray<RigJoint> Joints { get; }

    public ImmutableArray<DegreeOfFreedom> Freedoms { get; }

    public ImmutableArray<ShapeParameter> Shape { get; }

    /// <summary>For each joint, the indices into <see cref="Freedoms"/> of those that turn it.</summary>
    public ImmutableArray<ImmutableArray<int>> FreedomsOf { get; }

    /// <summary>The rig's mass, as shares that add up to 1. Only the terms of balance and momentum need it.</summary>
    public ImmutableArray<(Locator Locator, double Share)> Masses { get; init; } = [];

    /// <summary>−1 for the root.</summary>
    public int ParentOf(int joint) => parents[joint];

    public double[] MeanShape() => [.. Shape.Select(parameter => parameter.Mean)];

    /// <summary>Forward kinematics, in place: turns each joint's <c>parentFromJoint</c> into its <c>worldFromJoint</c>.</summary>
    public void ForwardKinematics(Span<Rigid> transforms)
    {
        for (var joint = 1; joint < parents.Length; joint++)
        {
            transforms[joint] = transforms[parents[joint]] * transforms[joint];
        }
    }
}
