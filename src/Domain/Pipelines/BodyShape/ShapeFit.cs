using MocapWeb.Domain.BodyShape.Fitting;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Shapes;

/// <summary>Fits the metaballs' sizes to outlines and surface points, turn about with the poses, and colours the result.</summary>
public static class ShapeFit
{
    /// <summary>A still that the fitted body overlaps less than this shows too little of the performer, or something else besides.</summary>
    private const double LeastOverlap = 0.68;

    private const int FewestCloudPointsAnExposure = 20;

    /// <summary>One a round: how large a gap may be before it is doubted. They narrow as the body nears the performer.</summary>
    private static readonly double[] TolerancesMetres = [0.06, 0.05, 0.035, 0.025, 0.02, 0.015, 0.015];

    /// <returns>The default build, with the reason, if the pictures give no trustworthy shape.</returns>
    public static Figure Fit(Motion motion, IReadOnlyList<Exposure> exposures, CancellationToken cancellation = default)
    {
        if (exposures.Count == 0)
        {
            return Figure.DefaultBecause("The performer could not be told from the background");
        }

        var (sizes, posedSkins) = Alternate(motion, exposures, MetaballParameters.Typical(), TolerancesMetres, cancellation);
        Exposure[] trusted = [.. posedSkins.Select(WithoutPoorStills).Where(exposure => exposure.Stills.Count > 0)];
        var (kept, all) = (trusted.Sum(exposure => exposure.Stills.Count), exposures.Sum(exposure => exposure.Stills.Count));
        if (2 * kept <= all)
        {
            return Figure.DefaultBecause("No human shape matches the performer's outline, which may be partly hidden");
        }

        if (kept < all)
        {
            (sizes, posedSkins) = Alternate(motion, trusted, sizes, TolerancesMetres[^4..], cancellation);
        }

        var skin = Skinning.Of(new(sizes), Skinning.FineCellMetres);
        var resting = skin.Moved(new MeshRetargeting(motion.Skeleton, motion.HeightMetres).RestFromTypical);
        posedSkins = [.. posedSkins.Select(posed => new PosedSkin(motion, posed.Exposure, resting, posed.WorldFromJoint))];
        var lacksCloud = exposures.Any(exposure => exposure.Stills.Count > 1)
            && exposures.Average(exposure => exposure.Cloud.Count) < FewestCloudPointsAnExposure;
        return new(skin, Colouring.Of(skin, posedSkins), [.. posedSkins.SelectMany(posed => CloudOn(skin, posed))], lacksCloud
            ? ["Few points were matched between the views, as with plain clothes or cameras far apart, so the body is fitted to its outline alone."]
            : []);
    }

    /// <summary>Intersection over union of a figure, in the motion's own pose, with each of an instant's masks.</summary>
    public static IEnumerable<double> Overlaps(Figure figure, Motion motion, Exposure exposure) =>
        new PosedSkin(motion, exposure, figure.Resting(motion), motion.Skeleton.Place(motion.Poses[exposure.Frame]))
            .DepthBuffers.Select(depthBuffer => depthBuffer.Overlap);

    private static (double[] Sizes, PosedSkin[] Sittings) Alternate(
        Motion motion, IReadOnlyList<Exposure> exposures, double[] sizes, double[] tolerancesMetres, CancellationToken cancellation)
    {
        var retargeting = new MeshRetargeting(motion.Skeleton, motion.HeightMetres);
        PoseRefinement[] poses = [.. exposures.Select(exposure => new PoseRefinement(motion, exposure))];
        PosedSkin[] posedSkins = [];
        foreach (var tolerance in tolerancesMetres.Select(metres => metres * retargeting.Scale))
        {
            cancellation.ThrowIfCancellationRequested();
            var field = new MetaballField(sizes);
            var skin = Skinning.Of(field, Skinning.CoarseCellMetres);
            var resting = skin.Moved(retargeting.RestFromTypical);

            // The shape moves first, or the poses would bend to hide that it is wrong.
            posedSkins = Array.ConvertAll(poses, pose => posedSkins is [] ? pose.Pose(resting) : pose.Refine(resting, tolerance));

            var equations = new DenseEquations(sizes.Length);
            foreach (var gaps in posedSkins.SelectMany(posed => posed.Residuals).GroupBy(gap => gap.Vertex))
            {
                var weight = gaps.Sum(gap => gap.Weight(tolerance));
                var metres = gaps.Sum(gap => gap.Weight(tolerance) * gap.Metres) / weight;

                // Frames repeat much of each other's error, so together they count for less than their number.
                equations.Add(field.GrowthAt(skin.Positions[gaps.Key]), metres / retargeting.Scale, weight / Math.Sqrt(exposures.Count));
            }

            sizes = MetaballParameters.WithinReason(equations.StepFrom(sizes, MetaballParameters.Precision));
        }

        return (sizes, posedSkins);
    }

    private static Exposure WithoutPoorStills(PosedSkin posed) =>
        posed.Exposure with { Stills = [.. posed.Exposure.Stills.Where((_, index) => posed.DepthBuffers[index].Overlap >= LeastOverlap)] };

    private static IEnumerable<CloudPoint> CloudOn(Skin skin, PosedSkin posed)
    {
        var normals = skin.Normals();
        return PointToPlaneResiduals.Of(posed.Skin, posed.Normals, posed.Exposure.Cloud)
            .Select(gap => new CloudPoint(skin.Positions[gap.Vertex] + normals[gap.Vertex] * (float)gap.Metres, skin.Bindings[gap.Vertex].Strongest));
    }
}
