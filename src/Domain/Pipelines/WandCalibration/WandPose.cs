using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.ReferenceBar;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>One view's sight of the bar at an instant.</summary>
/// <param name="PerSecond">How fast its ends move, by which it follows a small change of the view's clock.</param>
/// <param name="OffsetSeconds">The view's offset when it was read.</param>
internal sealed record WandObservation(int View, BarEnds Ends, BarEnds PerSecond, double OffsetSeconds)
{
    public WandObservation Swapped => this with { Ends = Ends.Swapped, PerSecond = PerSecond.Swapped };

    public static WandObservation? Of(WandView view, int index, double seconds)
    {
        const double Tick = 0.001;
        return view.Track.At(seconds - view.OffsetSeconds) is { } now && view.Track.At(now.Seconds + Tick) is { } next
            ? new(index, now.Ends, (next.Ends + now.Ends * -1) * (1 / Tick), view.OffsetSeconds)
            : null;
    }
}

/// <summary>The bar in space at one instant, and the views that show it, with their ends in its order.</summary>
/// <param name="Half">From its middle to its first end.</param>
internal sealed record WandPose(Vec3 Middle, Vec3 Half, WandObservation[] Observations)
{
    /// <summary>The shift, and two turns. Its length is known.</summary>
    public const int Unknowns = 5;

    /// <summary>
    /// Null unless two views show it. Ends are ordered by how well their rays meet and by the length that results, which
    /// also decides when the bar lies in the plane of two cameras.
    /// </summary>
    public static WandPose? At(double seconds, WandView[] views, double barMetres)
    {
        WandObservation[] observations = [.. views.Select((view, index) => WandObservation.Of(view, index, seconds)).OfType<WandObservation>()];
        double Error(params WandObservation[] some) => Intersect(some, views) is var (one, other)
            ? Math.Abs((one - other).Length - barMetres)
                + some.Sum(seen => views[seen.View].RayThrough(seen.Ends.One).Miss(one) + views[seen.View].RayThrough(seen.Ends.Other).Miss(other))
            : double.MaxValue;
        for (var next = 1; next < observations.Length; next++)
        {
            observations[next] = Error([.. observations[..next], observations[next]]) <= Error([.. observations[..next], observations[next].Swapped])
                ? observations[next]
                : observations[next].Swapped;
        }

        return Intersect(observations, views) is var (first, second)
            ? new((first + second) / 2, (first - second).Normalised() * (barMetres / 2), observations)
            : null;
    }

    /// <summary>Between its ends as the rays alone place them.</summary>
    public double? FreeLength(WandView[] views) => Intersect(Observations, views) is var (one, other) ? (one - other).Length : null;

    public WandPose Moved(ReadOnlySpan<double> step)
    {
        var across = Half.Perpendicular();
        var turn = Quat.FromRotationVector(across * step[3] + Half.Normalised().Cross(across) * step[4]);
        return this with { Middle = Middle + new Vec3(step[0], step[1], step[2]), Half = turn * Half };
    }

    /// <summary>Where a view would show its ends less where it does, in pixels: x and y of one, then of the other.</summary>
    public double[] Misses(WandObservation observation, WandView view)
    {
        var (one, other) = (view.Camera.Project(Middle + Half), view.Camera.Project(Middle - Half));
        var seen = observation.Ends + observation.PerSecond * (observation.OffsetSeconds - view.OffsetSeconds);
        return [one.X - seen.One.X, one.Y - seen.One.Y, other.X - seen.Other.X, other.Y - seen.Other.Y];
    }

    private static (Vec3 One, Vec3 Other)? Intersect(WandObservation[] observations, WandView[] views) =>
        Triangulation.Meet([.. observations.Select(observation => views[observation.View].RayThrough(observation.Ends.One))]) is { } one
        && Triangulation.Meet([.. observations.Select(observation => views[observation.View].RayThrough(observation.Ends.Other))]) is { } other
            ? (one, other)
            : null;
}
