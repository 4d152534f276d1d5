using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>
/// Takes a skin from the typical skeleton to a performer's, and into their poses. Girth goes with the height and length with each bone,
/// so one shape still fits after an edit has changed the bones a little.
/// </summary>
internal sealed class MeshRetargeting
{
    private static readonly Vec3[] Typical = Standing(TypicalBody.Skeleton, Anthropometry.TypicalHeightMetres);

    public MeshRetargeting(Skeleton skeleton, double heightMetres)
    {
        (Scale, Rest) = (heightMetres / Anthropometry.TypicalHeightMetres, Standing(skeleton, heightMetres));
        RestFromTypical = [.. Skeleton.Joints.Select(joint =>
        {
            var (from, to) = (TypicalBody.Skeleton.BoneOf(joint), skeleton.BoneOf(joint));
            var girth = joint is Joint.Head or Joint.LeftHand or Joint.RightHand ? to.Length / from.Length : Scale;
            return Affine(point => Rest[(int)joint] + girth * (point - Typical[(int)joint])
                + (to - girth * from) * ((point - Typical[(int)joint]).Dot(from) / from.Dot(from)));
        })];
    }

    /// <summary>The performer's height over the typical one.</summary>
    public double Scale { get; }

    /// <summary>Each joint's place in the T-pose, with the soles on the floor.</summary>
    public Vec3[] Rest { get; }

    public Matrix4x4[] RestFromTypical { get; }

    public Matrix4x4[] WorldFromRest(Rigid[] worldFromJoint) =>
        [.. worldFromJoint.Zip(Rest, (placed, rest) => Affine(point => placed * (point - rest)))];

    private static Vec3[] Standing(Skeleton skeleton, double heightMetres)
    {
        var placed = skeleton.Place(new(Vec3.Zero, [.. Skeleton.Joints.Select(_ => Quat.Identity)]));
        var lift = Vec3.UnitY * (heightMetres - (placed[(int)Joint.Head] * skeleton.Tips[Joint.Head]).Y);
        return [.. placed.Select(joint => joint.Translation + lift)];
    }

    private static Matrix4x4 Affine(Func<Vec3, Vec3> map)
    {
        var origin = map(Vec3.Zero);
        Vector4 Row(Vec3 axis) => new((map(axis) - origin).ToSingle(), 0);
        return Matrix4x4.Create(Row(Vec3.UnitX), Row(Vec3.UnitY), Row(Vec3.UnitZ), new Vector4(origin.ToSingle(), 1));
    }
}
