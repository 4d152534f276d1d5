using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>A way in which two videos may show one bar.</summary>
/// <param name="OffsetSeconds">The first video's time at the second's start.</param>
/// <param name="Bars">Those that fit, in diagonals about each picture's middle with Z = 1, and with their ends in one order.</param>
/// <param name="Miss">The median distance from the epipolar geometry, in diagonals.</param>
internal sealed record OffsetCandidate(double OffsetSeconds, FundamentalMatrix Epipolar, (BarEnds A, BarEnds B)[] Bars, double Miss);

/// <summary>
/// Finds when two videos show the same instant: only then do the markers fit one epipolar geometry. Each offset is tried,
/// and each stretch takes whichever order of its ends fits better.
/// </summary>
internal static class WandSync
{
    private const int Probes = 400, Samples = 60, LeastSamples = 24, Draws = 12, BarsADraw = 6;

    /// <summary>The likeliest few, as a waving that nearly repeats itself fits at several.</summary>
    public static IEnumerable<OffsetCandidate> Find(BarTrack a, BarTrack b, WandOptions options, CancellationToken cancellation)
    {
        var (fromA, toA, fromB, toB) = (a.Sightings[0].Seconds, a.Sightings[^1].Seconds, b.Sightings[0].Seconds, b.Sightings[^1].Seconds);
        var (least, probes) = (options.LeastOverlap * Math.Min(toA - fromA, toB - fromB), Series.Thin(a.Sightings, Probes));
        var (found, random) = (new List<(OffsetCandidate OffsetCandidate, double Doubt)>(), new Random(1));
        for (var offset = fromA - toB + least; offset <= toA - fromB - least; offset += options.OffsetStepSeconds)
        {
            cancellation.ThrowIfCancellationRequested();
            var shared = probes.Select(first => (First: first, Second: b.At(first.Seconds - offset)))
                .Where(both => both.Second is not null).ToArray();
            if (shared.Length >= LeastSamples)
            {
                var candidate = Try(offset, random, [.. Series.Thin(shared, Samples).GroupBy(both => (both.First.Stretch, both.Second!.Value.Stretch))
                    .Select(stretch => stretch.Select(both => (Centred(a, both.First.Ends), Centred(b, both.Second!.Value.Ends))).ToArray())]);

                // A short smooth path fits almost any other.
                found.Add((candidate, candidate.Miss / shared.Length));
            }
        }

        for (var count = 0; count < options.OffsetCandidates && found.Count > 0; count++)
        {
            var best = found.MinBy(each => each.Doubt).OffsetCandidate;
            yield return best;
            found.RemoveAll(other => Math.Abs(other.OffsetCandidate.OffsetSeconds - best.OffsetSeconds) < options.CandidatesApartSeconds);
        }
    }

    private static OffsetCandidate Try(double offset, Random random, (BarEnds A, BarEnds B)[][] stretches)
    {
        IEnumerable<(BarEnds A, BarEnds B)> Ordered(Func<BarEnds, BarEnds, double> cost) => stretches.SelectMany(stretch =>
            stretch.Sum(bar => cost(bar.A, bar.B) - cost(bar.A, bar.B.Swapped)) <= 0 ? stretch : stretch.Select(bar => (bar.A, bar.B.Swapped)));
        OffsetCandidate Under(FundamentalMatrix epipolar)
        {
            double Miss(BarEnds one, BarEnds other) => (epipolar.Miss(one.One, other.One) + epipolar.Miss(one.Other, other.Other)) / 2;
            (BarEnds A, BarEnds B, double Miss)[] bars = [.. Ordered(Miss).Select(bar => (bar.A, bar.B, Miss(bar.A, bar.B)))];
            var usual = bars.Select(bar => bar.Miss).Median();
            return new(offset, epipolar, [.. bars.Where(bar => bar.Miss <= 1.5 * usual).Select(bar => (bar.A, bar.B))], usual);
        }

        OffsetCandidate Refit(OffsetCandidate candidate) => Under(Fit(candidate.Bars));

        // Upright cameras mostly agree on which end is higher; a few bars drawn from that order may all be right, where many never are.
        // The middle needs no order at all, though perspective shifts it a little.
        (BarEnds A, BarEnds B)[] upright = [.. Ordered((one, other) => (one.One.Y - one.Other.Y) * (other.Other.Y - other.One.Y))];
        IEnumerable<FundamentalMatrix> starts =
        [
            .. Enumerable.Range(0, Draws).Select(_ => Fit(random.GetItems(upright, BarsADraw))),
            Fit(upright),
            FundamentalMatrix.Fit(upright.Select(bar => (bar.A.Middle, bar.B.Middle))),
        ];
        return starts.Select(Under).OrderBy(start => start.Miss).Take(2).Select(start => Refit(Refit(Refit(start)))).MinBy(each => each.Miss)!;
    }

    private static FundamentalMatrix Fit(IEnumerable<(BarEnds A, BarEnds B)> bars) =>
        FundamentalMatrix.Fit(bars.SelectMany(bar => new[] { (bar.A.One, bar.B.One), (bar.A.Other, bar.B.Other) }));

    private static BarEnds Centred(BarTrack track, BarEnds ends)
    {
        var origin = new Vec3(-track.Width / 2.0, -track.Height / 2.0, track.DiagonalPixels);
        return (ends + new BarEnds(origin, origin)) * (1 / track.DiagonalPixels);
    }
}
