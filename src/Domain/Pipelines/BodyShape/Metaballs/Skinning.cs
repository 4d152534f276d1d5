using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>From a field to its skin: a mesh of the level surface, with each vertex bound to the bones whose metaballs make it.</summary>
internal static class Skinning
{
    /// <summary>For the mesh that users get, and for the one that is fitted.</summary>
    public const float FineCellMetres = 0.014f, CoarseCellMetres = 0.022f;

    /// <summary>Weights are spread over about this far, which eases them across the seams between groups.</summary>
    private const float SpreadMetres = 0.05f;

    /// <summary>The joints at which a blend that long would pinch the skin or bend a bone, and how many times shorter theirs is.</summary>
    private static readonly (Joint Joint, float Sharpness)[] Hinges =
    [
        (Joint.Head, 3), (Joint.LeftArm, 1.7f), (Joint.RightArm, 1.7f), (Joint.LeftForeArm, 3), (Joint.RightForeArm, 3),
        (Joint.LeftLeg, 2.5f), (Joint.RightLeg, 2.5f), (Joint.LeftFoot, 3), (Joint.RightFoot, 3),
    ];

    /// <summary>By joint, then by joint: whether the second is the first or hangs from it.</summary>
    private static readonly bool[][] IsBeyond =
        [.. Skeleton.Joints.Select(root => Skeleton.Joints.Select(joint => HangsFrom(joint, root)).ToArray())];

    public static Skin Of(MetaballField field, float cellMetres)
    {
        var net = new SurfaceNet(field.Sample(cellMetres), MetaballField.Threshold, seed: field.Balls[0].Centre);
        var neighbours = Skin.NeighboursOf(
            net.Vertices.Count, net.Quads.SelectMany(quad => new[] { (quad.A, quad.B), (quad.B, quad.C), (quad.C, quad.D), (quad.D, quad.A) }));
        Vector3[] positions =
            [.. net.Vertices.Select((vertex, index) => OntoSurface(field, (vertex + Mean(neighbours[index], net.Vertices)) / 2, cellMetres))];
        int[] corners = [.. net.Quads.SelectMany(quad => Split(quad.A, quad.B, quad.C, quad.D, positions))];

        var weights = Array.ConvertAll(positions, position => WeightsAt(field, position));
        for (var pass = 0; pass < MathF.Pow(SpreadMetres / cellMetres, 2); pass++)
        {
            weights = [.. neighbours.Select(around => Mean(around, weights))];
        }

        return new(positions, corners, [.. weights.Select(Sharpened).Select(SkinWeights.ToStrongest)]);
    }

    /// <summary>Newton's steps along the gradient, kept short so that no vertex passes its neighbours.</summary>
    private static Vector3 OntoSurface(MetaballField field, Vector3 point, float cellMetres)
    {
        for (var step = 0; step < 2; step++)
        {
            var value = field.At(point);
            var gradient = field.GradientAt(point, value);
            var steepness = MathF.Max(1, gradient.Length());
            point += gradient / steepness * Math.Clamp((MetaballField.Threshold - value) / steepness, -cellMetres / 4, cellMetres / 4);
        }

        return point;
    }

    private static int[] Split(int a, int b, int c, int d, Vector3[] at) =>
        Vector3.DistanceSquared(at[a], at[c]) < Vector3.DistanceSquared(at[b], at[d]) ? [a, b, c, a, c, d] : [a, b, d, b, c, d];

    /// <summary>Each joint's share of the field.</summary>
    private static float[] WeightsAt(MetaballField field, Vector3 point)
    {
        Span<float> shares = stackalloc float[field.Balls.Length];
        field.Share(point, shares);
        var weights = new float[Skeleton.Joints.Count];
        for (var index = 0; index < shares.Length; index++)
        {
            weights[(int)field.Balls[index].Joint] += shares[index];
        }

        return weights;
    }

    /// <summary>Raises the odds of being beyond each hinge, against being before it, to the power of its sharpness.</summary>
    private static float[] Sharpened(float[] weights)
    {
        foreach (var (hinge, sharpness) in Hinges)
        {
            var (isBeyond, beyond, before) = (IsBeyond[(int)hinge], 0f, 0f);
            for (var joint = 0; joint < weights.Length; joint++)
            {
                (isBeyond[joint] ? ref beyond : ref before) += weights[joint];
            }

            for (var joint = 0; beyond > 0 && before > 0 && joint < weights.Length; joint++)
            {
                weights[joint] *= MathF.Pow((isBeyond[joint] ? beyond : before) / (beyond + before), sharpness - 1);
            }
        }

        return weights;
    }

    private static bool HangsFrom(Joint joint, Joint root) => joint == root || (Skeleton.ParentOf(joint) is { } parent && HangsFrom(parent, root));

    private static Vector3 Mean(int[] indices, List<Vector3> points) =>
        indices.Aggregate(Vector3.Zero, (sum, index) => sum + points[index]) / indices.Length;

    private static float[] Mean(int[] indices, float[][] rows)
    {
        var mean = new float[rows[0].Length];
        foreach (var index in indices)
        {
            for (var column = 0; column < mean.Length; column++)
            {
                mean[column] += rows[index][column] / indices.Length;
            }
        }

        return mean;
    }
}
