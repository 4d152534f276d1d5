using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Fitting;

/// <summary>The tuning of <see cref="AccelerationEstimator"/>. Sigmas are in metres a second squared.</summary>
internal sealed record AccelerationOptions
{
    /// <summary>In the first pass, when nothing is known of the movement.</summary>
    public double UnknownSigma { get; init; } = 15;

    /// <summary>Of a calm joint. It grows by however hard the joint accelerates around then.</summary>
    public double CalmSigma { get; init; } = 2;

    /// <summary>The sigma of the window over which that is judged.</summary>
    public double VigourSeconds { get; init; } = 0.12;

    /// <summary>The share of the earlier acceleration that is expected again.</summary>
    public double KeptShare { get; init; } = 0.7;

    /// <summary>The sigma of the window over which the earlier acceleration is smoothed.</summary>
    public double TrendSeconds { get; init; } = 0.05;
}

/// <summary>
/// How points are expected to accelerate, read off an earlier pass. One fixed smoothness would either leave a standing person
/// trembling or blunt a punch.
/// </summary>
internal static class AccelerationEstimator
{
    public static AccelerationObservations Unknown(int subject, ImmutableArray<Locator> points, int frameCount, AccelerationOptions options) =>
        new(subject, points, new(frameCount, points.Length, (_, _) => (Vec3.Zero, options.UnknownSigma)));

    public static AccelerationObservations From(SolverState state, int subject, ImmutableArray<Locator> points, int frameCount, AccelerationOptions options)
    {
        var (times, places) = (state.Times, state.Subjects[subject].Survey(skeleton => points.Select(point => skeleton[point]).ToArray()));
        Vec3[][] smooth = [.. points.Select((_, point) => Accelerations(state, index => places[index][point]))
            .Select(raw => raw.Select((_, index) => times.Mean(index, options.TrendSeconds, other => raw[other])).ToArray())];
        double Vigour(Vec3[] series, int index) =>
            Math.Sqrt(times.Mean(index, options.VigourSeconds, other => Vec3.UnitX * series[other].Dot(series[other])).X);
        return new(subject, points, new(frameCount, points.Length, (frame, point) => Array.BinarySearch(state.Frames, frame) is >= 0 and var index
            ? (options.KeptShare * smooth[point][index], options.CalmSigma + Vigour(smooth[point], index))
            : (Vec3.Zero, options.UnknownSigma)));
    }

    /// <summary>A point's acceleration in each solved frame; null at the ends and beside an absence.</summary>
    private static Vec3?[] Accelerations(SolverState state, Func<int, Vec3> point)
    {
        var (accelerations, frames, times) = (new Vec3?[state.Count], state.Frames, state.Times);
        for (var index = 1; index < state.Count - 1; index++)
        {
            var (a, b, c) = Series.SecondDifference(times[index - 1], times[index], times[index + 1]);
            accelerations[index] = frames[index + 1] - frames[index - 1] == 2 ? a * point(index - 1) + b * point(index) + c * point(index + 1) : null;
        }

        return accelerations;
    }
}
