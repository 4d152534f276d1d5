using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>A skin in one pose, held against what one instant shows.</summary>
internal sealed class PosedSkin
{
    private readonly ShapeFitOptions options;

    /// <param name="resting">On the performer's skeleton, in the rest pose.</param>
    public PosedSkin(Motion motion, Exposure exposure, Skin resting, Rigid[] worldFromJoint, ShapeFitOptions options)
    {
        (Exposure, WorldFromJoint, this.options) = (exposure, worldFromJoint, options);
        Skin = resting.Moved(new MeshRetargeting(motion.Skeleton, motion.HeightMetres).WorldFromRest(worldFromJoint));
        DepthBuffers = [.. exposure.Stills.Select(still => new DepthBuffer(Skin, motion.Views[still.View].Cameras[exposure.Frame], still.Mask))];
    }

    public Exposure Exposure { get; }

    public Rigid[] WorldFromJoint { get; }

    public Skin Skin { get; }

    public Vector3[] Normals => field ??= Skin.Normals();

    /// <summary>One a still.</summary>
    public DepthBuffer[] DepthBuffers { get; }

    public double Overlap => DepthBuffers.Average(depthBuffer => depthBuffer.Overlap);

    public SurfaceResidual[] Residuals => field ??=
    [
        .. Exposure.Stills.Zip(DepthBuffers).SelectMany(each => SilhouetteResiduals.Of(Skin, Normals, each.Second, each.First.Mask, options)),
        .. PointToPlaneResiduals.Of(Skin, Normals, Exposure.Cloud, options.PointReachMetres),
    ];
}
