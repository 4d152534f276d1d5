using MocapWeb.Domain.BodyShape.Fitting;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.Shapes;

/// <summary>Fits the metaballs' sizes to outlines and surface points, turn about with the poses, and colours the result.</summary>
public static class ShapeFit
{
    /// <returns>The default build, with the reason, if the pictures give no trustworthy shape.</returns>
    public static Figure Fit(Motion motion, IReadOnlyList<Exposure> exposures, CancellationToken cancellation = default) =>
        Fit(motion, exposures, new ShapeFitOptions(), cancellation);

    internal static Figure Fit(Motion motion, IReadOnlyList<Exposure> exposures, ShapeFitOptions options, CancellationToken cancellation)
    {
        if (exposures.Count == 0)
        {
            return Figure.DefaultBecause("The performer could not be told from the background");
        }

        var (sizes, posedSkins) = Alternate(motion, exposures, MetaballParameters.Typical(), options.TolerancesMetres, options, cancellation);
        Exposure[] trusted = [.. posedSkins.Select(posed => WithoutPoorStills(posed, options)).Where(exposure => exposure.Stills.Count > 0)];
        var (kept, all) = (trusted.Sum(exposure => exposure.Stills.Count), exposures.Sum(exposure => exposure.Stills.Count));
        if (2 * kept <= all)
        {
            return Figure.DefaultBecause("No human shape matches the performer's outline, which may be partly hidden");
        }

        if (kept < all)
        {
            (sizes, posedSkins) = Alternate(motion, trusted, sizes, options.TolerancesMetres[^options.RefitRounds..], options, cancellation);
        }

        var skin = Skinning.Of(new(sizes), Skinning.FineCellMetres);
        var resting = skin.Moved(new MeshRetargeting(motion.Skeleton, motion.HeightMetres).RestFromTypical);
        posedSkins = [.. posedSkins.Select(posed => new PosedSkin(motion, posed.Exposure, resting, posed.WorldFromJoint, options))];
        var lacksCloud = exposures.Any(exposure => exposure.Stills.Count > 1)
            && exposures.Average(exposure => exposure.Cloud.Count) < options.FewestPointsAFrame;
        return new(skin, Colouring.Of(skin, posedSkins), [.. posedSkins.SelectMany(posed => CloudOn(skin, posed, options))], lacksCloud
            ? ["Few points were matched between the views, as with plain clothes or cameras far apart, so the body is fitted to its outline alone."]
            : []);
    }

    /// <summary>Intersection over union of a figure, in the motion's own pose, with each of an instant's masks.</summary>
    public static IEnumerable<double> Overlaps(Figure figure, Motion motion, Exposure exposure) =>
        new PosedSkin(motion, exposure, figure.Resting(motion), motion.Skeleton.Place(motion.Poses[exposure.Frame]), new())
            .DepthBuffers.Select(depthBuffer => depthBuffer.Overlap);

    private static (double[] Sizes, PosedSkin[] Posed) Alternate(
        Motion motion, IReadOnlyList<Exposure> exposures, double[] sizes, double[] tolerancesMetres, ShapeFitOptions options, CancellationToken cancellation)
    {
        var retargeting = new MeshRetargeting(motion.Skeleton, motion.HeightMetres);
        PoseRefinement[] poses = [.. exposures.Select(exposure => new PoseRefinement(motion, exposure, options))];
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
            foreach (var residuals in posedSkins.SelectMany(posed => posed.Residuals).GroupBy(residual => residual.Vertex))
            {
                var weight = residuals.Sum(residual => residual.Weight(options.SigmaMetres, tolerance));
                var metres = residuals.Sum(residual => residual.Weight(options.SigmaMetres, tolerance) * residual.Metres) / weight;

                // Frames repeat much of each other's error, so together they count for less than their number.
                equations.Add(field.GrowthAt(skin.Positions[residuals.Key]), metres / retargeting.Scale, weight / Math.Sqrt(exposures.Count));
            }

            sizes = MetaballParameters.WithinReason(equations.StepFrom(sizes, MetaballParameters.Precision));
        }

        return (sizes, posedSkins);
    }

    private static Exposure WithoutPoorStills(PosedSkin posed, ShapeFitOptions options) =>
        posed.Exposure with { Stills = [.. posed.Exposure.Stills.Where((_, index) => posed.DepthBuffers[index].Overlap >= options.LeastOverlap)] };

    private static IEnumerable<CloudPoint> CloudOn(Skin skin, PosedSkin posed, ShapeFitOptions options)
    {
        var normals = skin.Normals();
        return PointToPlaneResiduals.Of(posed.Skin, posed.Normals, posed.Exposure.Cloud, options.PointReachMetres)
            .Select(residual =>
                new CloudPoint(skin.Positions[residual.Vertex] + normals[residual.Vertex] * (float)residual.Metres, skin.Bindings[residual.Vertex].Strongest));
    }
}
