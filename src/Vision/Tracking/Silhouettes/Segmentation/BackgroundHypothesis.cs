using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>
/// A background model tried on a few frames: how much like a body are the silhouettes that it gives? Pixels alone cannot say whether something
/// that never moves is a leg or a post, or whether something dim is a trouser leg or its shadow. A body fitted to each reading can.
/// </summary>
/// <param name="Cost">The mean over the frames.</param>
/// <param name="Fits">For each frame that shows something, the body in it.</param>
internal sealed record BackgroundHypothesis(BackgroundModel Background, float Cost, CoarseFit[] Fits)
{
    /// <summary>A lone arm can pass for a small body, so each factor of e by which a body is smaller than half the picture costs this.</summary>
    private const float SmallnessCost = 15;

    /// <summary>Of a frame that shows nobody.</summary>
    private const float EmptyCost = 130;

    /// <summary>Dimmed pixels with less light than this are read as the performer: first none of them, then the deep ones, then all.</summary>
    private static readonly float[] Readings = [0, 0.65f, float.MaxValue];

    public static BackgroundHypothesis Of(BackgroundModel background, FrameSamples samples, SegmentationOptions options)
    {
        var fits = samples.Few(options.HypothesisFrames).AsParallel().AsOrdered().Select(picture => Read(background, picture, options)).ToArray();
        return Enumerable.Range(0, Readings.Length)
            .Select(reading => new BackgroundHypothesis(
                background, fits.Average(row => CostOf(row[reading])), [.. fits.Select(row => row[reading]).OfType<CoarseFit>()]))
            .Aggregate((earlier, later) => later.Cost + options.HypothesisMargin < earlier.Cost ? later : earlier);

        float CostOf(CoarseFit? fit) => fit is null ? EmptyCost :
            fit.Cost + SmallnessCost * MathF.Log(Math.Max(1, samples.Size.Height / fit.Model.BodyScale.Height / 2));
    }

    private static CoarseFit?[] Read(BackgroundModel background, byte[] picture, SegmentationOptions options)
    {
        using var silhouette = new Silhouette(background.Size, options.Masks);
        var (labels, fits) = (new byte[silhouette.Labels.Length], new CoarseFit?[Readings.Length]);
        var (propagation, lastArea) = (new BeliefPropagation(options.Fitting), 0);
        var gain = background.Compare(picture, labels);
        for (var reading = 0; reading < fits.Length; reading++)
        {
            for (var pixel = 0; pixel < labels.Length; pixel++)
            {
                var isTaken = labels[pixel] == Label.Shadow && background.DistortionAt(picture, pixel, gain).Light < Readings[reading];
                silhouette.Labels[pixel] = isTaken ? Label.Person : labels[pixel];
            }

            silhouette.KeepThePerformer(isNoisy: true);
            var isNew = silhouette.AreaPixels > 1.1 * lastArea;
            (fits[reading], lastArea) = isNew ? (CoarseFit.Of(picture, silhouette, propagation), silhouette.AreaPixels)
                : (reading == 0 ? null : fits[reading - 1], lastArea);
        }

        return fits;
    }
}
