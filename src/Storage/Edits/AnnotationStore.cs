using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Edits;

/// <summary>
/// Each take's log of edits. The take's lock gives every edit the next revision, whichever process makes it.
/// A log only grows, so a list held in memory is brought up to date by reading just the edits since.
/// </summary>
public sealed class AnnotationStore
{
    private const int MostCachedTakes = 64;

    private readonly Func<MocapDatabase> open;
    private readonly TakeStore takes;
    private readonly RecentTakes<StrongBox<AnnotationList>> lists = new(MostCachedTakes, () => new(AnnotationList.Empty));

    internal AnnotationStore(Func<MocapDatabase> open, TakeStore takes) => (this.open, this.takes) = (open, takes);

    /// <summary>An edit made by this process has been committed.</summary>
    public event Action<Edit>? Edited;

    /// <summary>Those in the take's range, by its frames, at the row's revision or a later one.</summary>
    public async Task<AnnotationList> ListAsync(Take take, CancellationToken ct) => (await ListAllAsync(take, ct)).Within(take.Range);

    /// <summary>An id that the take has seen before changes nothing, and gives what it gave the first time.</summary>
    public Task<(StoredAnnotation Stored, bool IsNew)> AddAsync(Guid takeId, Guid id, Annotation annotation, Person author) =>
        AddAsync(takeId, id, annotation, author, frameOrigin: null);

    /// <summary>Removing one that is already removed changes nothing.</summary>
    public async Task RemoveAsync(Guid takeId, Guid id) => Announce(await takes.ChangeRowsAsync<Change?>(takeId, async (database, take) =>
    {
        var row = await database.Annotations.FindAsync(takeId, id) ?? throw new NotFoundException("This take has no such annotation.");
        if (row.RemovedRevision is not null)
        {
            return null;
        }

        var before = await ListAsync(database, take, default);
        row.RemovedRevision = take.Edit();
        return new(take, row.Read(), before, before.Without(id, take.Revision));
    }));

    /// <summary>Makes the take's annotations those of an earlier revision again, by further edits. They keep their order and authors.</summary>
    internal static async Task RewindAsync(MocapDatabase database, Take take, int revision)
    {
        var rows = await database.Annotations.Where(row => row.TakeId == take.Id && !(row.RemovedRevision <= revision))
            .OrderBy(row => row.Revision).ToListAsync();
        AnnotationRow[] then = [.. rows.Where(row => row.Revision <= revision)], now = [.. rows.Where(row => row.RemovedRevision is null)];
        var unchanged = then.Zip(now).TakeWhile(pair => pair.First == pair.Second).Count();
        foreach (var row in now[unchanged..])
        {
            row.RemovedRevision = take.Edit();
        }

        database.Annotations.AddRange([.. then[unchanged..].Select(row =>
            AnnotationRow.Of(take.Id, row.Read() with { Id = Guid.CreateVersion7(), Revision = take.Edit() }))]);
    }

    /// <summary>Also those that a trim has left out, and all by footage frame.</summary>
    internal async Task<AnnotationList> ListAllAsync(Take take, CancellationToken ct)
    {
        await using var database = open();
        return await ListAsync(database, take, ct);
    }

    /// <param name="frameOrigin">The footage frame that the author's frames count from, if the take may have been trimmed since.</param>
    internal async Task<(StoredAnnotation Stored, bool IsNew)> AddAsync(Guid takeId, Guid id, Annotation annotation, Person author, int? frameOrigin)
    {
        var (stored, change) = await takes.ChangeRowsAsync<(StoredAnnotation, Change?)>(takeId, async (database, take) =>
        {
            if (await database.Annotations.FindAsync(takeId, id) is { } known)
            {
                return (Shown(known.Read(), take), null);
            }

            var tied = new FrameRange(frameOrigin ?? take.Range.First).ToFootage(annotation);
            take.Range.FromFootage(tied).CheckAgainst(take.ViewSizes());
            var before = await ListAsync(database, take, default);
            Limit.Annotations.Check(before.Items.Count + 1, "One more annotation on this take");
            var added = new StoredAnnotation(id, take.Edit(), tied, author, MocapDatabase.Now);
            database.Annotations.Add(AnnotationRow.Of(takeId, added));
            return (Shown(added, take), new(take, added, before, before.With(added)));
        });
        Announce(change);
        return (stored, change is not null);
    }

    private static StoredAnnotation Shown(StoredAnnotation stored, Take take) => stored with { Annotation = take.Range.FromFootage(stored.Annotation) };

    private async Task<AnnotationList> ListAsync(MocapDatabase database, Take take, CancellationToken ct)
    {
        var cached = lists.Use(take.Id, size: 1);
        var list = cached.Value!;
        var (from, to) = (list.Revision, take.Revision);
        if (from >= to)
        {
            return list;
        }

        var rows = await database.Annotations.AsNoTracking()
            .Where(row => row.TakeId == take.Id && row.Revision <= to && (row.Revision > from || row.RemovedRevision > from))
            .OrderBy(row => row.Revision)
            .ToListAsync(ct);
        foreach (var row in rows)
        {
            list = (IsNew: row.Revision > from, IsRemoved: row.RemovedRevision <= to) switch
            {
                (IsNew: true, IsRemoved: false) => list.With(row.Read()),
                (IsNew: false, IsRemoved: true) => list.Without(row.Id, to),
                _ => list,
            };
        }

        return cached.Value = list with { Revision = to };
    }

    private void Announce(Change? change)
    {
        if (change is var (take, subject, before, after))
        {
            lists.Use(take.Id, size: 1).Value = after;
            Edited?.Invoke(new(take.Id, Shown(subject, take), before.Within(take.Range), after.Within(take.Range)));
        }
    }

    /// <summary>An <see cref="Edit"/> by footage frame.</summary>
    private sealed record Change(Take Take, StoredAnnotation Subject, AnnotationList Before, AnnotationList After);
}
