using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.ReferenceBar;

/// <summary>A way in which two videos may show one bar.</summary>
/// <param name="OffsetSeconds">The first video's time at the second's start.</param>
/// <param name="Bars">Those that fit, in diagonals about each picture's middle with Z = 1, and with their ends in one order.</param>
/// <param name="Miss">The median distance from the epipolar geometry, in diagonals.</param>
internal sealed record Agreement(double OffsetSeconds, Epipolar Epipolar, (BarEnds A, BarEnds B)[] Bars, double Miss);

/// <summary>
/// Finds when two videos show the same instant: only then do the markers fit one epipolar geometry. Each offset is tried,
/// and each frame takes whichever order of its ends fits better.
/// </summary>
internal static class BarSync
{
    private const double StepSeconds = 1.0 / 30, ApartSeconds = 0.25, LeastOverlap = 0.4;
    private const int Samples = 60, LeastSamples = 20, Candidates = 3;

    /// <summary>The likeliest few, as a waving that nearly repeats itself fits at several.</summary>
    public static IEnumerable<Agreement> Find(BarTrack a, BarTrack b, CancellationToken cancellation)
    {
        var (fromA, toA, fromB, toB) = (a.Sightings[0].Seconds, a.Sightings[^1].Seconds, b.Sightings[0].Seconds, b.Sightings[^1].Seconds);
        var (least, found) = (LeastOverlap * Math.Min(toA - fromA, toB - fromB), new List<Agreement>());
        for (var offset = fromA - toB + least; offset <= toA - fromB - least; offset += StepSeconds)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Try(a, b, offset, Math.Max(fromA, fromB + offset), Math.Min(toA, toB + offset)) is { } agreement)
            {
                found.Add(agreement);
            }
        }

        for (var count = 0; count < Candidates && found.MinBy(agreement => agreement.Miss) is { } best; count++)
        {
            yield return best;
            found.RemoveAll(other => Math.Abs(other.OffsetSeconds - best.OffsetSeconds) < ApartSeconds);
        }
    }

    private static Agreement? Try(BarTrack a, BarTrack b, double offset, double from, double to)
    {
        var shared = new List<(BarEnds A, BarEnds B, (int, int) Stretches)>();
        foreach (var seconds in Enumerable.Range(0, Samples).Select(index => double.Lerp(from, to, (index + 0.5) / Samples)))
        {
            if (a.At(seconds) is { } first && b.At(seconds - offset) is { } second)
            {
                shared.Add((Centred(a, first.Ends), Centred(b, second.Ends), (first.Stretch, second.Stretch)));
            }
        }

        if (shared.Count < LeastSamples)
        {
            return null;
        }

        // Three starts. The middle needs no order, but perspective shifts it a little; a stretch is exact, in one order or the other.
        var longest = shared.GroupBy(bar => bar.Stretches).MaxBy(stretch => stretch.Count())!;
        Epipolar[] starts =
        [
            Epipolar.Fit(shared.Select(bar => (bar.A.Middle, bar.B.Middle))),
            Fit(longest.Select(bar => (bar.A, bar.B))),
            Fit(longest.Select(bar => (bar.A, bar.B.Swapped))),
        ];
        Agreement Under(Epipolar epipolar)
        {
            double Miss(BarEnds one, BarEnds other) => (epipolar.Miss(one.One, other.One) + epipolar.Miss(one.Other, other.Other)) / 2;
            (BarEnds A, BarEnds B, double Miss)[] bars = [.. shared.Select(bar =>
            {
                var (straight, crossed) = (Miss(bar.A, bar.B), Miss(bar.A, bar.B.Swapped));
                return straight < crossed ? (bar.A, bar.B, straight) : (bar.A, bar.B.Swapped, crossed);
            })];
            var usual = bars.Select(bar => bar.Miss).Median();
            return new(offset, epipolar, [.. bars.Where(bar => bar.Miss <= 2 * usual).Select(bar => (bar.A, bar.B))], usual);
        }

        var best = starts.Select(start => Under(Fit(Under(start).Bars))).MinBy(agreement => agreement.Miss)!;
        return Under(Fit(Under(Fit(best.Bars)).Bars));
    }

    private static Epipolar Fit(IEnumerable<(BarEnds A, BarEnds B)> bars) =>
        Epipolar.Fit(bars.SelectMany(bar => new[] { (bar.A.One, bar.B.One), (bar.A.Other, bar.B.Other) }));

    private static BarEnds Centred(BarTrack track, BarEnds ends)
    {
        var origin = new Vec3(-track.Width / 2.0, -track.Height / 2.0, track.DiagonalPixels);
        return (ends + new BarEnds(origin, origin)) * (1 / track.DiagonalPixels);
    }
}
