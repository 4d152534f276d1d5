using MocapWeb.Domain.Lifting;

namespace MocapWeb.Domain.Registration;

/// <summary>A view that belongs with the others, and the pair that showed it.</summary>
/// <param name="Anchor">The index of the view that it was paired with.</param>
internal sealed record ViewLink(int Index, int Anchor, TwoViewGeometry Pair);

/// <summary>Which of a take's views belong together: a tree of pairs that grows from one view's performer.</summary>
/// <param name="Root">The index of the view that it grew from.</param>
/// <param name="Links">The others, each after its anchor.</param>
/// <param name="Causes">Why each of the rest is left out, as a sentence without its full stop.</param>
internal sealed record ViewGraph(int Root, LiftedView Performer, IReadOnlyList<ViewLink> Links, IReadOnlyDictionary<int, string> Causes)
{
    /// <summary>Follows the first view's performer if any other view shows them, and else whoever is first found in two.</summary>
    /// <exception cref="BadInputException">No two views belong together.</exception>
    public static ViewGraph Build(CandidateView[] candidates, CaptureOptions options, TwoViewEstimator pairing)
    {
        CandidateView[] usable = [.. candidates.Where(candidate => candidate.People.Length > 0 && !candidate.Travels)];
        var causes = candidates.Except(usable).ToDictionary(candidate => candidate.Index, candidate => options.NameOf(candidate.Index) + (candidate.Travels
            ? " was filmed on the move. With several views, each camera must stay in its place"
            : candidate.Track.Warnings is [var failure, ..] ? $": {failure.TrimEnd('.')}" : " shows nobody well enough to follow"));
        foreach (var (copy, original) in DuplicateVideoDetector.Among(usable))
        {
            causes[copy] = $"{options.NameOf(copy)} is the same video as {options.Mention(original)}. Each view needs a camera of its own";
        }

        usable = [.. usable.Where(candidate => !causes.ContainsKey(candidate.Index))];
        ViewGraph? first = null;
        foreach (var root in usable.SkipLast(1).Where(candidate => candidate.Index == 0 || !options.Footage.NeedsFirstView))
        {
            foreach (var performer in root.People.Take(root.Index == 0 && options.Footage.Person is not null ? 1 : root.People.Length))
            {
                var grown = Grow(root, performer, usable, new(causes), options, pairing);
                if (grown.Links.Count > 0)
                {
                    return grown;
                }

                first ??= grown;
            }
        }

        throw new BadInputException(string.Join(' ', (first?.Causes ?? causes).OrderBy(cause => cause.Key).Select(cause => $"{cause.Value}.")));
    }

    private static ViewGraph Grow(CandidateView root, LiftedView performer, CandidateView[] candidates,
        Dictionary<int, string> causes, CaptureOptions options, TwoViewEstimator pairing)
    {
        var (links, anchors) = (new List<ViewLink>(), new Queue<(CandidateView View, LiftedView Person, double Offset)>());
        anchors.Enqueue((root, performer, options.GivenOffset(root.Index) ?? 0));
        var waiting = candidates.Where(candidate => candidate != root).ToList();
        while (anchors.TryDequeue(out var anchor))
        {
            foreach (var candidate in waiting.ToArray())
            {
                var given = options.GivenOffset(candidate.Index) - anchor.Offset;
                var pair = pairing.Find(anchor.Person, candidate, given, pairing.Heard(anchor.View, candidate));
                var (name, other) = (options.NameOf(candidate.Index), options.Mention(anchor.View.Index));
                if (pair is null || !pairing.Agrees(pair))
                {
                    causes.TryAdd(candidate.Index, Disagreement(name, other, pair, options.Views.ElementAtOrDefault(candidate.Index)?.OffsetSeconds));
                    continue;
                }

                waiting.Remove(candidate);
                causes.Remove(candidate.Index);
                links.Add(new(candidate.Index, anchor.View.Index, pair));
                anchors.Enqueue((candidate, pair.Person, anchor.Offset + pair.View.OffsetSeconds));
            }
        }

        return new(root.Index, performer, links, causes);
    }

    private static string Disagreement(string name, string other, TwoViewGeometry? pair, double? given) => (pair, given) switch
    {
        (null, not null) => FormattableString.Invariant($"{name} does not overlap {other} in time at the offset given, {given:0.###} s"),
        (_, not null) => FormattableString.Invariant(
            $"{name} does not agree with {other} at the offset given, {given:0.###} s. Check the offset, and that they show the same event"),
        _ => $"{name} shares no stretch of movement with {other}: they show different events, or do not overlap in time. "
            + "If they do overlap, state the offset",
    };
}
