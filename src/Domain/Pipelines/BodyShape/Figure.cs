using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Shapes;

/// <summary>A body shape: a performer's surface and colours, apart from their height and the lengths of their bones, which a motion supplies.</summary>
public sealed class Figure
{
    private static readonly Lazy<Skin> TypicalSkin = new(() => Skinning.Of(new(MetaballParameters.Typical()), Skinning.FineCellMetres));

    private readonly Skin? fitted;

    internal Figure(Skin? fitted, Vector3[] colours, CloudPoint[] cloud, IReadOnlyList<string> warnings) =>
        (this.fitted, Colours, Cloud, Warnings) = (fitted, colours, cloud, warnings);

    /// <summary>The typical build, in no colour.</summary>
    public static Figure Default { get; } = new(null, [], [], []);

    public bool IsFitted => fitted is not null;

    /// <summary>Sentences for the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>On the typical skeleton.</summary>
    internal Skin Skin => fitted ?? TypicalSkin.Value;

    /// <summary>One a vertex, or none: sRGB from 0 to 1.</summary>
    internal Vector3[] Colours { get; }

    internal CloudPoint[] Cloud { get; }

    /// <param name="cause">A sentence without its full stop.</param>
    public static Figure DefaultBecause(string cause) => new(null, [], [], [$"{cause}, so the body has the default build for its height."]);

    /// <summary>Of the mesh in the rest pose, from sole to crown, with its girths.</summary>
    public (double HeightMetres, Girths Girths) Measure(Motion motion)
    {
        var resting = Resting(motion);
        return (Math.Round(resting.Positions.Max(point => point.Y) - resting.Positions.Min(point => point.Y), 3), Girths.Of(Skin, resting));
    }

    /// <summary>The surface points that were matched between views, each in the frame of the joint that carries it.</summary>
    public ILookup<Joint, Vec3> CloudOn(Motion motion)
    {
        var retargeting = new MeshRetargeting(motion.Skeleton, motion.HeightMetres);
        return Cloud.ToLookup(
            point => point.Joint,
            point => Vector3.Transform(point.Position, retargeting.RestFromTypical[(int)point.Joint]).ToDouble() - retargeting.Rest[(int)point.Joint]);
    }

    internal Skin Resting(Motion motion) => Skin.Moved(new MeshRetargeting(motion.Skeleton, motion.HeightMetres).RestFromTypical);

    internal Skin In(Motion motion, Pose pose) =>
        Resting(motion).Moved(new MeshRetargeting(motion.Skeleton, motion.HeightMetres).WorldFromRest(motion.Skeleton.Place(pose)));
}

/// <param name="Position">Beside the skin on the typical skeleton, as it lay beside the posed one.</param>
internal readonly record struct CloudPoint(Vector3 Position, Joint Joint);
