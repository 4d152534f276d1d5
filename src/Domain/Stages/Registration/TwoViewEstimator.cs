using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Synchronisation;

namespace MocapWeb.Domain.Registration;

/// <summary>One way in which a view might go with an anchor, adjusted as a pair.</summary>
/// <param name="Person">Whom it takes for the performer, in the view's own world.</param>
/// <param name="Miss">See <see cref="TriangulationError.Miss"/>.</param>
/// <param name="Variation">See <see cref="TriangulationError.Variation"/>.</param>
internal sealed record TwoViewGeometry(PlacedView Anchor, PlacedView View, LiftedView Person, OffsetSource Source, double Miss, double Variation)
{
    /// <summary>Another offset that fits nearly as well, as with a repeated movement.</summary>
    public double? RivalSeconds { get; init; }

    /// <summary>What <see cref="MotionSync"/> made of the offset that it started from; 1 for an offset from elsewhere.</summary>
    public double Likeness { get; init; }

    /// <summary>The median angle between the two lines of sight to the performer.</summary>
    public double ParallaxRadians =>
        Anchor.InstantsWith([View], 30).Select(instant => (Anchor.Hips(instant) - Anchor.Eye).AngleTo(View.Hips(instant) - View.Eye)).Median();
}

/// <summary>Finds when, where and whom a view shows, by trying what sound and motion suggest against an anchor.</summary>
internal sealed class TwoViewEstimator(BundleAdjustment adjustment, RegistrationOptions options)
{
    public bool Agrees(TwoViewGeometry pair) => MovesAsOne(pair) || (pair.Miss < options.MostStillMiss && pair.Source != OffsetSource.Motion);

    /// <summary>The offsets that the sound of two views suggests; none if either is silent.</summary>
    public double[] Heard(CandidateView anchor, CandidateView candidate) =>
        anchor.Track.Sound is { } theirs && candidate.Track.Sound is { } ours ? SoundSync.Offsets(theirs, ours, options.Sync) : [];

    /// <summary>The best pair, which may still not agree. Null if the two never show somebody at the same time.</summary>
    /// <param name="given">The user's offset, on the anchor's clock.</param>
    /// <param name="heard">What sound suggests, likewise.</param>
    public TwoViewGeometry? Find(LiftedView anchor, CandidateView candidate, double? given, double[] heard) =>
        Find(anchor, candidate.People, given, heard) is var plain && plain is not null && !MovesAsOne(plain)
        && Find(anchor, candidate.Mirrored, given, heard) is { } mirrored && mirrored.Variation < options.MostMirroredVariation && MovesAsOne(mirrored)
            ? mirrored
            : plain;

    private TwoViewGeometry? Find(LiftedView anchor, IReadOnlyList<LiftedView> people, double? given, double[] heard)
    {
        TwoViewGeometry[] Try(IEnumerable<(LiftedView Person, double Offset, double Likeness)> tries, OffsetSource source) =>
        [
            .. tries.Select(each => Fit(new(anchor, 0), new(each.Person, each.Offset), source) is { } pair ? pair with { Likeness = each.Likeness } : null)
                .OfType<TwoViewGeometry>().OrderBy(Rank),
        ];
        if (given is { } offset)
        {
            return Try(people.Select(person => (person, offset, 1.0)), OffsetSource.Given).FirstOrDefault();
        }

        var bySound = Try(people.SelectMany(person => heard.Select(seconds => (person, seconds, 1.0))), OffsetSource.Sound);
        if (bySound is [var sure, ..] && MovesAsOne(sure))
        {
            return WithRival(bySound);
        }

        var likely = people.SelectMany(person => MotionSync.Offsets(anchor, person, options.Sync)
            .Take(options.MostTries).Select(peak => (person, peak.OffsetSeconds, peak.Likeness)))
            .OrderByDescending(peak => peak.Likeness).Take(options.MostTries).ToArray();
        var byMotion = Try(likely.Where(peak => peak.Likeness >= options.WorthTrying * likely[0].Likeness), OffsetSource.Motion);
        return WithRival(byMotion is [var best, ..] && Agrees(best) ? byMotion : [.. bySound, .. byMotion]);
    }

    private bool MovesAsOne(TwoViewGeometry pair) =>
        pair.Miss < options.MostMiss && pair.Variation < options.MostVariation && pair.Miss * pair.Variation < options.MostMissTimesVariation;

    private (bool Disagrees, double Cost) Rank(TwoViewGeometry pair) => (!Agrees(pair), pair.Variation * Math.Sqrt(pair.Miss));

    /// <summary>Of repetitions that fit about as well the likeliest is taken, which favours a long overlap: a short one has less to fit.</summary>
    private TwoViewGeometry? WithRival(TwoViewGeometry[] ranked)
    {
        if (ranked is not [var best, ..] || !Agrees(best))
        {
            return ranked.FirstOrDefault();
        }

        TwoViewGeometry[] agreeing = [.. ranked.Where(pair => pair.Person == best.Person && Agrees(pair))];
        bool IsClose(TwoViewGeometry pair) => pair.Variation < options.RivalFactor * best.Variation;
        var chosen = agreeing.Where(IsClose).MaxBy(pair => pair.Likeness)!;
        return chosen with
        {
            RivalSeconds = Array.Find(agreeing, other => (IsClose(other) || other.Likeness > chosen.Likeness)
                && Math.Abs(other.View.OffsetSeconds - chosen.View.OffsetSeconds) > options.RivalApartSeconds)?.View.OffsetSeconds,
        };
    }

    /// <summary>Cameras and offset are improved in turn, since a wrong offset in a steady walk looks like a shifted camera.</summary>
    private TwoViewGeometry? Fit(PlacedView anchor, PlacedView view, OffsetSource source)
    {
        var (person, expected) = (view.Lifted, view.OffsetSeconds);
        for (var round = 0; round < (source == OffsetSource.Motion ? 2 : 1) && Overlap(anchor, view); round++)
        {
            var both = round == 0 ? adjustment.Join(anchor, view) : adjustment.Refine([anchor, view]);
            (anchor, view) = (both[0], both[1]);
            if (source != OffsetSource.Given)
            {
                var sigma = source == OffsetSource.Sound ? options.Sync.SoundSigmaSeconds : options.Sync.MotionSigmaSeconds;
                view = view with { OffsetSeconds = new TriangulationError(view, [anchor], options).BestOffset(expected, sigma) };
            }
        }

        var agreement = new TriangulationError(view, [anchor], options);
        return Overlap(anchor, view) ? new(anchor, view, person, source, agreement.Miss, agreement.Variation) : null;
    }

    private bool Overlap(PlacedView anchor, PlacedView view) =>
        anchor.InstantsWith([view], 30) is { Length: >= 3 } instants && instants[^1] - instants[0] >= options.Sync.LeastOverlapSeconds / 2;
}
