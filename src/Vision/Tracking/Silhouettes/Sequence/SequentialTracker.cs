using System.Numerics;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>
/// Follows the body through a stretch of consecutive frames. Cold starts at a few of them settle its size, its colours and which way it
/// faces; then each frame starts from the one before, outward from the clearest cold start.
/// </summary>
/// <param name="focalPixels">A rough one, in the silhouette's pixels.</param>
internal sealed class SequentialTracker(IReadOnlyList<double> times, float focalPixels, CrossViewPrior? otherViews, SequenceOptions options,
    CancellationToken cancellation)
{
    private readonly BeliefPropagation forward = new(options.Fitting), backward = new(options.Fitting);

    /// <param name="before">The frame just before the stretch, if it was followed.</param>
    public FrameFit[] Follow(IReadOnlyList<SilhouetteRoi> rois, FrameFit? before)
    {
        var starts = ColdStartsIn(rois);
        var scales = new ScaleModel(rois, times, starts);
        var facing = new YawEstimator(rois, times, starts, scales, focalPixels, before?.Model.YawRadians, options);
        (SilhouetteRoi Roi, TenPartModel Model)[] fresh = [.. starts.Zip(facing.Facings, (start, way) => (start.Roi, start.Models[way]))];
        var (colours, fits) = (new PartColours(fresh), new FrameFit[rois.Count]);

        // Of cold starts that are about as clear, one near the middle shares the work between the two directions.
        var clearest = fresh.MaxBy(start => forward.Similarity(start.Model, start.Roi) - (start.Roi.IsCut ? 1 : 0) -
            0.2 * Math.Abs((start.Roi.Frame - rois[0].Frame) / (double)rois.Count - 0.5));
        var first = before is null ? clearest.Roi.Frame - rois[0].Frame : 0;
        fits[first] = Step(forward, first, before, null);
        var earlierHalf = Task.Run(() => Sweep(backward, -1), cancellation);
        Sweep(forward, 1);
        earlierHalf.GetAwaiter().GetResult();
        return fits;

        void Sweep(BeliefPropagation propagation, int way)
        {
            for (var index = first + way; index >= 0 && index < fits.Length; index += way)
            {
                fits[index] = Step(propagation, index, fits[index - way], index - way == first ? null : fits[index - 2 * way]);
            }
        }

        FrameFit Step(BeliefPropagation propagation, int index, FrameFit? last, FrameFit? earlier)
        {
            cancellation.ThrowIfCancellationRequested();
            var (roi, yaw) = (rois[index], facing.YawAt(times[rois[index].Frame]));
            var runFactor = facing.RunFactorAt(times[roi.Frame]);
            var bodyScale = scales[index] with { Height = scales[index].Height / roi.PixelsACell };
            var expected = new FramePrior(bodyScale, HeightSigma: 0.02f, GirthSigma: 0.02f)
            {
                Anchors = otherViews?.AnchorsIn(roi),
                Colours = colours,
            };
            TenPartModel? restarted = Array.Find(fresh, start => start.Roi == roi) is { Roi: not null } found
                ? propagation.Fit(roi, found.Model.Resized(bodyScale.Height) with { BodyScale = bodyScale, YawRadians = yaw, RunFactor = runFactor },
                    expected, options.WarmAnnealing)
                : null;
            if (last is null)
            {
                return Result(propagation, roi, restarted!.Value);
            }

            var predicted = roi.ToCells(Predict(last, earlier, roi.Frame)) with { YawRadians = yaw, RunFactor = runFactor };
            var seconds = (float)Math.Abs(times[roi.Frame] - times[last.Frame]);
            var moving = expected with { Predicted = predicted, TurnSigma = options.TurnSigma + options.TurnSigmaASecond * seconds };
            var model = propagation.Fit(roi, Placed(propagation, predicted, roi, expected), moving, options.WarmAnnealing);
            var isLost = restarted is { } rival &&
                propagation.Cost(rival, roi, expected) + options.RestartMargin < propagation.Cost(model, roi, expected);
            return Result(propagation, roi, isLost ? restarted!.Value : model);
        }
    }

    private ColdStart[] ColdStartsIn(IReadOnlyList<SilhouetteRoi> rois)
    {
        var seconds = times[rois[^1].Frame] - times[rois[0].Frame];
        var starts = new ColdStart[Math.Min(Math.Max(5, (int)(seconds / options.ColdStartSeconds) + 1), (rois.Count + 2) / 3)];
        Parallel.For(0, starts.Length, new ParallelOptions { CancellationToken = cancellation },
            () => new BeliefPropagation(options.Fitting), (index, _, own) =>
        {
            var roi = rois[(2 * index + 1) * rois.Count / (2 * starts.Length)];
            starts[index] = ColdStart.At(roi, times[roi.Frame], otherViews?.AnchorsIn(roi), own, options.ColdAnnealing);
            return own;
        }, _ => { });
        return starts;
    }

    private TenPartModel Predict(FrameFit last, FrameFit? earlier, int frame)
    {
        var model = last.Model;
        if (earlier is null)
        {
            return model;
        }

        var carry = options.Momentum * (float)Math.Min(1.5, (times[frame] - times[last.Frame]) / (times[last.Frame] - times[earlier.Frame]));
        foreach (var part in Parts.All)
        {
            var (now, then) = (model[part], earlier.Model[part]);
            var turn = now.Direction - then.Direction;

            // A leap is a correction and not a movement.
            var direction = now.Direction + (part > Part.Head && turn.Length() < 0.6f ? carry : 0) * turn;
            model[part] = new(now.Start + carry * (now.Start - then.Start), direction * (now.Direction.Length() / direction.Length()));
        }

        return model.Joined();
    }

    /// <summary>Slid as a whole to where it fits best, since between frames a body can move further than its limbs are wide.</summary>
    private static TenPartModel Placed(BeliefPropagation propagation, TenPartModel model, SilhouetteRoi roi, in FramePrior expected)
    {
        var least = propagation.Cost(model, roi, expected);
        var far = model.Mapped(1, roi.Centroid - Vector2.Lerp(model[Part.Torso].Start, model.End(Part.Torso), 0.1f));
        return propagation.Cost(far, roi, expected) < 0.8f * least ? far : model;
    }

    private static FrameFit Result(BeliefPropagation propagation, SilhouetteRoi roi, in TenPartModel model)
    {
        var visibilities = new float[Parts.Count];
        propagation.Visibilities(model, roi, visibilities);
        return new(roi.Frame, roi.ToPixels(model), propagation.Similarity(model, roi), visibilities);
    }
}
