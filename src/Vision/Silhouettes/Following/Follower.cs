using System.Numerics;
using MocapWeb.Vision.Silhouettes.Fitting;

namespace MocapWeb.Vision.Silhouettes.Following;

/// <summary>
/// Follows the body through a stretch of consecutive frames. Glances at a few of them settle its size, its colours and which way it
/// faces; then each frame starts from the one before, outward from the clearest glance.
/// </summary>
/// <param name="focalPixels">A rough one, in the silhouette's pixels.</param>
internal sealed class Follower(IReadOnlyList<double> times, float focalPixels, Guide? guide, bool reasonsAboutOcclusion,
    CancellationToken cancellation)
{
    private const double GlanceSeconds = 0.36;

    /// <summary>A glance takes over from the followed body if it costs this much less.</summary>
    private const float RestartMargin = 5;

    /// <summary>The share of a part's last turn that it is expected to make again.</summary>
    private const float Momentum = 0.6f;

    /// <summary>A limb's direction is expected within this, and so much more for each second between frames.</summary>
    private const float TurnSigma = 0.05f, TurnSigmaASecond = 3.5f;

    private readonly BeliefPropagation forward = new(reasonsAboutOcclusion), backward = new(reasonsAboutOcclusion);

    /// <param name="before">The frame just before the stretch, if it was followed.</param>
    public FrameFit[] Follow(IReadOnlyList<Cutout> cutouts, FrameFit? before)
    {
        var glances = GlanceAt(cutouts);
        var statures = new StatureTrend(cutouts, times, glances);
        var facing = new FacingGuess(cutouts, times, glances, statures, focalPixels, before?.Figure.YawRadians);
        (Cutout Cutout, TenPartFigure Figure)[] fresh = [.. glances.Zip(facing.Facings, (glance, way) => (glance.Cutout, glance.Figures[way]))];
        var (colours, fits) = (new PartColours(fresh), new FrameFit[cutouts.Count]);

        // Of glances that are about as clear, one near the middle shares the work between the two directions.
        var clearest = fresh.MaxBy(glance => forward.Similarity(glance.Figure, glance.Cutout) - (glance.Cutout.IsCut ? 1 : 0) -
            0.2 * Math.Abs((glance.Cutout.Frame - cutouts[0].Frame) / (double)cutouts.Count - 0.5));
        var first = before is null ? clearest.Cutout.Frame - cutouts[0].Frame : 0;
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
            var (cutout, yaw) = (cutouts[index], facing.YawAt(times[cutouts[index].Frame]));
            var haste = facing.HasteAt(times[cutout.Frame]);
            var stature = statures[index] with { Height = statures[index].Height / cutout.PixelsACell };
            var expected = new Expectation(stature, HeightSigma: 0.02f, GirthSigma: 0.02f) { Anchors = guide?.AnchorsIn(cutout), Colours = colours };
            TenPartFigure? glanced = Array.Find(fresh, glance => glance.Cutout == cutout) is { Cutout: not null } found
                ? propagation.Fit(cutout, found.Figure.Resized(stature.Height) with { Stature = stature, YawRadians = yaw, Haste = haste },
                    expected, Annealing.Narrow)
                : null;
            if (last is null)
            {
                return Result(propagation, cutout, glanced!.Value);
            }

            var predicted = cutout.ToCells(Predict(last, earlier, cutout.Frame)) with { YawRadians = yaw, Haste = haste };
            var seconds = (float)Math.Abs(times[cutout.Frame] - times[last.Frame]);
            var moving = expected with { Predicted = predicted, TurnSigma = TurnSigma + TurnSigmaASecond * seconds };
            var figure = propagation.Fit(cutout, Placed(propagation, predicted, cutout, expected), moving, Annealing.Narrow);
            var isLost = glanced is { } rival &&
                propagation.Cost(rival, cutout, expected) + RestartMargin < propagation.Cost(figure, cutout, expected);
            return Result(propagation, cutout, isLost ? glanced!.Value : figure);
        }
    }

    private Glance[] GlanceAt(IReadOnlyList<Cutout> cutouts)
    {
        var seconds = times[cutouts[^1].Frame] - times[cutouts[0].Frame];
        var glances = new Glance[Math.Min(Math.Max(5, (int)(seconds / GlanceSeconds) + 1), (cutouts.Count + 2) / 3)];
        Parallel.For(0, glances.Length, new ParallelOptions { CancellationToken = cancellation },
            () => new BeliefPropagation(reasonsAboutOcclusion), (index, _, own) =>
        {
            var cutout = cutouts[(2 * index + 1) * cutouts.Count / (2 * glances.Length)];
            glances[index] = Glance.At(cutout, times[cutout.Frame], guide?.AnchorsIn(cutout), own);
            return own;
        }, _ => { });
        return glances;
    }

    private TenPartFigure Predict(FrameFit last, FrameFit? earlier, int frame)
    {
        var figure = last.Figure;
        if (earlier is null)
        {
            return figure;
        }

        var carry = Momentum * (float)Math.Min(1.5, (times[frame] - times[last.Frame]) / (times[last.Frame] - times[earlier.Frame]));
        foreach (var part in Parts.All)
        {
            var (now, then) = (figure[part], earlier.Figure[part]);
            var turn = now.Direction - then.Direction;

            // A leap is a correction and not a movement.
            var direction = now.Direction + (part > Part.Head && turn.Length() < 0.6f ? carry : 0) * turn;
            figure[part] = new(now.Start + carry * (now.Start - then.Start), direction * (now.Direction.Length() / direction.Length()));
        }

        return figure.Joined();
    }

    /// <summary>Slid as a whole to where it fits best, since between frames a body can move further than its limbs are wide.</summary>
    private static TenPartFigure Placed(BeliefPropagation propagation, TenPartFigure figure, Cutout cutout, in Expectation expected)
    {
        var least = propagation.Cost(figure, cutout, expected);
        var far = figure.Mapped(1, cutout.Centroid - Vector2.Lerp(figure[Part.Torso].Start, figure.End(Part.Torso), 0.1f));
        return propagation.Cost(far, cutout, expected) < 0.8f * least ? far : figure;
    }

    private static FrameFit Result(BeliefPropagation propagation, Cutout cutout, in TenPartFigure figure)
    {
        var exposures = new float[Parts.Count];
        propagation.Exposures(figure, cutout, exposures);
        return new(cutout.Frame, cutout.ToPixels(figure), propagation.Similarity(figure, cutout), exposures);
    }
}
