using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Domain.Shapes.Fitting;

/// <summary>A skin in one pose, held against what one instant shows.</summary>
internal sealed class PosedSkin
{
    /// <param name="resting">On the performer's skeleton, in the rest pose.</param>
    public PosedSkin(Motion motion, Exposure exposure, Skin resting, Rigid[] worldFromJoint)
    {
        (Exposure, WorldFromJoint) = (exposure, worldFromJoint);
        Skin = resting.Moved(new Tailoring(motion.Skeleton, motion.HeightMetres).WorldFromRest(worldFromJoint));
        Footprints = [.. exposure.Stills.Select(still => new Footprint(Skin, motion.Views[still.View].Cameras[exposure.Frame], still.Mask))];
    }

    public Exposure Exposure { get; }

    public Rigid[] WorldFromJoint { get; }

    public Skin Skin { get; }

    public Vector3[] Normals => field ??= Skin.Normals();

    /// <summary>One a still.</summary>
    public Footprint[] Footprints { get; }

    public double Overlap => Footprints.Average(footprint => footprint.Overlap);

    public Gap[] Gaps => field ??=
    [
        .. Exposure.Stills.Zip(Footprints).SelectMany(each => OutlineGaps.Of(Skin, Normals, each.Second, each.First.Mask)),
        .. CloudGaps.Of(Skin, Normals, Exposure.Cloud),
    ];
}
