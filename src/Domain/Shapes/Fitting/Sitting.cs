using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Shapes.Fitting;

/// <summary>A skin in one pose, held against what one instant shows.</summary>
internal sealed class Sitting
{
    /// <param name="resting">On the performer's skeleton, in the rest pose.</param>
    public Sitting(Motion motion, Instant instant, Skin resting, Pose pose)
    {
        (Instant, Pose, Posed) = (instant, pose, resting.Moved(new Tailoring(motion.Skeleton, motion.HeightMetres).WorldFromRest(pose)));
        Footprints = [.. instant.Stills.Select(still => new Footprint(Posed, motion.Views[still.View].Cameras[instant.Frame], still.Mask))];
    }

    public Instant Instant { get; }

    public Pose Pose { get; }

    public Skin Posed { get; }

    public System.Numerics.Vector3[] Normals => field ??= Posed.Normals();

    /// <summary>One a still.</summary>
    public Footprint[] Footprints { get; }

    public double Overlap => Footprints.Average(footprint => footprint.Overlap);

    public Gap[] Gaps => field ??=
    [
        .. Instant.Stills.Zip(Footprints).SelectMany(each => OutlineGaps.Of(Posed, Normals, each.Second, each.First.Mask)),
        .. CloudGaps.Of(Posed, Normals, Instant.Cloud),
    ];
}
