using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Synchronisation;

namespace MocapWeb.Domain.Views;

/// <summary>A view that belongs with the others, and the pair that showed it.</summary>
/// <param name="Anchor">The index of the view that it was paired with.</param>
internal sealed record Member(int Index, int Anchor, Pair Pair);

/// <summary>Which of a take's views belong together: a tree of pairs that grows from one view's performer.</summary>
/// <param name="Root">The index of the view that it grew from.</param>
/// <param name="Members">The others, each after its anchor.</param>
/// <param name="Causes">Why each of the rest is left out, as a sentence without its full stop.</param>
internal sealed record Ensemble(int Root, Witness Performer, IReadOnlyList<Member> Members, IReadOnlyDictionary<int, string> Causes)
{
    /// <summary>Follows the first view's performer if any other view shows them, and else whoever is first found in two.</summary>
    /// <exception cref="BadInputException">No two views belong together.</exception>
    public static Ensemble Gather(Cast[] casts, CaptureOptions options, Pairing pairing)
    {
        Cast[] usable = [.. casts.Where(cast => cast.People.Length > 0 && !cast.Travels)];
        var causes = casts.Except(usable).ToDictionary(cast => cast.Index, cast => options.NameOf(cast.Index) + (cast.Travels
            ? " was filmed on the move. With several views, each camera must stay in its place"
            : cast.Track.Warnings is [var failure, ..] ? $": {failure.TrimEnd('.')}" : " shows nobody well enough to follow"));
        foreach (var (copy, original) in Copies.Among(usable))
        {
            causes[copy] = $"{options.NameOf(copy)} is the same video as {options.Mention(original)}. Each view needs a camera of its own";
        }

        usable = [.. usable.Where(cast => !causes.ContainsKey(cast.Index))];
        Ensemble? first = null;
        foreach (var root in usable.SkipLast(1).Where(cast => cast.Index == 0 || !options.Footage.NeedsFirstView))
        {
            foreach (var performer in root.People.Take(root.Index == 0 && options.Footage.Person is not null ? 1 : root.People.Length))
            {
                var grown = Grow(root, performer, usable, new(causes), options, pairing);
                if (grown.Members.Count > 0)
                {
                    return grown;
                }

                first ??= grown;
            }
        }

        throw new BadInputException(string.Join(' ', (first?.Causes ?? causes).OrderBy(cause => cause.Key).Select(cause => $"{cause.Value}.")));
    }

    private static Ensemble Grow(Cast root, Witness performer, Cast[] casts, Dictionary<int, string> causes, CaptureOptions options, Pairing pairing)
    {
        var (members, anchors) = (new List<Member>(), new Queue<(Cast Cast, Witness Person, double Offset)>());
        anchors.Enqueue((root, performer, options.GivenOffset(root.Index) ?? 0));
        var waiting = casts.Where(cast => cast != root).ToList();
        while (anchors.TryDequeue(out var anchor))
        {
            foreach (var cast in waiting.ToArray())
            {
                var given = options.GivenOffset(cast.Index) - anchor.Offset;
                var heard = anchor.Cast.Track.Sound is { } theirs && cast.Track.Sound is { } ours ? SoundSync.Offsets(theirs, ours) : [];
                var pair = pairing.Find(anchor.Person, cast, given, heard);
                var (name, other) = (options.NameOf(cast.Index), options.Mention(anchor.Cast.Index));
                if (pair is null || !Pairing.Agrees(pair))
                {
                    causes.TryAdd(cast.Index, Disagreement(name, other, pair, options.Views.ElementAtOrDefault(cast.Index)?.OffsetSeconds));
                    continue;
                }

                waiting.Remove(cast);
                causes.Remove(cast.Index);
                members.Add(new(cast.Index, anchor.Cast.Index, pair));
                anchors.Enqueue((cast, pair.Person, anchor.Offset + pair.View.OffsetSeconds));
            }
        }

        return new(root.Index, performer, members, causes);
    }

    private static string Disagreement(string name, string other, Pair? pair, double? given) => (pair, given) switch
    {
        (null, not null) => FormattableString.Invariant($"{name} does not overlap {other} in time at the offset given, {given:0.###} s"),
        (_, not null) => FormattableString.Invariant(
            $"{name} does not agree with {other} at the offset given, {given:0.###} s. Check the offset, and that they show the same event"),
        _ => $"{name} shares no stretch of movement with {other}: they show different events, or do not overlap in time. "
            + "If they do overlap, state the offset",
    };
}
