using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Domain.Shapes.Fitting;

/// <summary>A skin in one pose, held against what one instant shows.</summary>
internal sealed class Sitting
{
    /// <param name="resting">On the performer's skeleton, in the rest pose.</param>
    public Sitting(Motion motion, Exposure exposure, Skin resting, Rigid[] worldFromJoint)
    {
        (Exposure, WorldFromJoint) = (exposure, worldFromJoint);
        Posed = resting.Moved(new Tailoring(motion.Skeleton, motion.HeightMetres).WorldFromRest(worldFromJoint));
        Footprints = [.. exposure.Stills.Select(still => new Footprint(Posed, motion.Views[still.View].Cameras[exposure.Frame], still.Mask))];
    }

    public Exposure Exposure { get; }

    public Rigid[] WorldFromJoint { get; }

    public Skin Posed { get; }

    public Vector3[] Normals => field ??= Posed.Normals();

    /// <summary>One a still.</summary>
    public Footprint[] Footprints { get; }

    public double Overlap => Footprints.Average(footprint => footprint.Overlap);

    public Gap[] Gaps => field ??=
    [
        .. Exposure.Stills.Zip(Footprints).SelectMany(each => OutlineGaps.Of(Posed, Normals, each.Second, each.First.Mask)),
        .. CloudGaps.Of(Posed, Normals, Exposure.Cloud),
    ];
}
