using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Registration;

/// <summary>How nearly the rays of one view's keypoints meet those of other views, whose cameras are known, in the solver's metres.</summary>
internal sealed class TriangulationError
{
    /// <summary>The limbs, the nose and the feet. The rest of a face or hand repeats their errors.</summary>
    private static readonly Keypoint[] Points = [.. Track.Keypoints.Where(point => point is Keypoint.Nose or (>= Keypoint.LeftArm and <= Keypoint.RightToe))];

    private readonly RegistrationOptions options;
    private readonly SmoothRays own;
    private readonly double offsetSeconds;

    /// <summary>The other views' rays at the instants that they share with this one.</summary>
    private readonly (double Instant, Ray?[] Rays)[][] theirs;

    public TriangulationError(PlacedView view, IEnumerable<PlacedView> others, RegistrationOptions options)
    {
        (own, offsetSeconds, this.options) = (new(view.Lifted, options), view.OffsetSeconds, options);
        theirs = [.. others.Select(other => (Rays: new SmoothRays(other.Lifted, options), View: other)).Select(other =>
            other.View.InstantsWith([view], options.MostInstants).Select(instant => (instant, other.Rays.At(instant - other.View.OffsetSeconds))).ToArray())];
    }

    /// <summary>The median miss. Each keypoint has a lasting error in each view, so this is a centimetre or two at best.</summary>
    public double Miss => Misses(offsetSeconds).SelectMany(series => series).Select(Math.Abs).DefaultIfEmpty(double.PositiveInfinity).Median();

    /// <summary>
    /// The varying miss over what it would be between unrelated instants: near 0 where the views move as one, near 1 where they
    /// do not. It is raised for a brief overlap, in which cameras can be fitted to almost anything.
    /// </summary>
    public double Variation => VaryingMiss(offsetSeconds) / Enumerable.Range(1, 4).Average(shuffle => VaryingMiss(offsetSeconds, shuffle))
        * (1 + options.BriefSeconds / theirs.Max(instants => instants.Length < 2 ? 0 : instants[^1].Instant - instants[0].Instant));

    /// <summary>The offset near the present one at which the views agree best, to about a millisecond.</summary>
    public double BestOffset(double expectedSeconds, double sigmaSeconds)
    {
        var best = offsetSeconds;
        for (var step = sigmaSeconds / 2; step > 0.0008; step /= 3)
        {
            best = Enumerable.Range(-3, 7).Select(count => best + count * step)
                .MinBy(offset => Math.Log(VaryingMiss(offset)) + options.StrayCost * Math.Pow((offset - expectedSeconds) / sigmaSeconds, 2));
        }

        return best;
    }

    /// <summary>Well apart, and by a different amount each time: one shift for all could be the period of a repeated movement.</summary>
    private static int Shuffled(int index, int count, int shuffle) =>
        shuffle == 0 ? index : (index + (int)(count * double.Lerp(0.15, 0.85, (index * MathNet.Numerics.Constants.GoldenRatio + shuffle / 4.0) % 1))) % count;

    /// <summary>The mean miss once each keypoint's lasting error is taken out, which leaves what a wrong offset makes worse.</summary>
    private double VaryingMiss(double offset, int shuffle = 0) => Misses(offset, shuffle)
        .SelectMany(series => series.Median() is var lasting ? series.Select(miss => Math.Min(Math.Abs(miss - lasting), options.WorstMetres)) : [])
        .DefaultIfEmpty(options.WorstMetres).Average() + 1e-6;

    /// <summary>A series of signed misses for each other view and keypoint.</summary>
    /// <param name="shuffle">Unless it is 0, numbers a way to pair each instant with an unrelated one.</param>
    private IEnumerable<double[]> Misses(double offset, int shuffle = 0) => theirs.SelectMany(instants =>
    {
        Ray?[][] ours = [.. instants.Select((_, index) => own.At(instants[Shuffled(index, instants.Length, shuffle)].Instant - offset))];
        return Points.Select((_, point) => instants
            .Zip(ours, (instant, rays) => instant.Rays[point] is { } their && rays[point] is { } our ? our.Gap(their) : (double?)null)
            .OfType<double>().ToArray());
    });

    /// <summary>Smoothed, since a frame's jitter would otherwise favour the offsets that interpolate halfway between frames.</summary>
    private sealed class SmoothRays(LiftedView view, RegistrationOptions options)
    {
        private const double SmoothingSeconds = 0.015;

        private readonly Dictionary<int, Vec3?[]> byFrame = [];

        public Ray?[] At(double seconds)
        {
            var times = view.Track.Times;
            var (before, after) = (times.Before(seconds), Math.Min(times.Before(seconds) + 1, times.Count - 1));
            var share = after == before ? 0 : Math.Max(0, (seconds - times[before]) / (times[after] - times[before]));
            var eye = view.Path.Cameras[before].Position;
            return times.FrameAt(seconds) is null
                ? new Ray?[Points.Length]
                : [.. Of(before).Zip(Of(after), (from, to) => from + (to - from) * share is { } direction ? new Ray(eye, direction.Normalised()) : (Ray?)null)];
        }

        private Vec3?[] Of(int frame)
        {
            var times = view.Track.Times;
            Vec3? Raw(int at, Keypoint point) =>
                view.Track[at, point] is var seen && seen.Confidence >= options.ClearConfidence ? view.Path.Cameras[at].RayThrough(seen.X, seen.Y) : null;
            return byFrame.TryGetValue(frame, out var rays) ? rays : byFrame[frame] = Array.ConvertAll(Points, point =>
                Raw(frame, point) is null ? null : times.Trend(frame, Math.Max(SmoothingSeconds, 0.8 * times.Share(frame)), other => Raw(other, point))?.Value);
        }
    }
}
