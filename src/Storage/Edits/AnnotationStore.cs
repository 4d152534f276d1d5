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

    /// <summary>At the row's revision, or a later one.</summary>
    public async Task<AnnotationList> ListAsync(Take take, CancellationToken ct)
    {
        await using var database = open();
        return await ListAsync(database, take, ct);
    }

    /// <summary>An id that the take has seen before changes nothing, and gives what it gave the first time.</summary>
    public async Task<(StoredAnnotation Stored, bool IsNew)> AddAsync(Guid takeId, Guid id, Annotation annotation, Person author)
    {
        var (stored, edit) = await takes.ChangeRowsAsync<(StoredAnnotation, Edit?)>(takeId, async (database, take) =>
        {
            if (await database.Annotations.FindAsync(takeId, id) is { } known)
            {
                return (known.Read(), null);
            }

            annotation.CheckAgainst(take.Frames());
            var before = await ListAsync(database, take, default);
            Limit.Annotations.Check(before.Items.Count + 1, "One more annotation on this take");
            var added = new StoredAnnotation(id, take.Edit(), annotation, author, MocapDatabase.Now);
            database.Annotations.Add(AnnotationRow.Of(takeId, added));
            return (added, new Edit(takeId, added, before, before.With(added)));
        });
        Announce(edit);
        return (stored, edit is not null);
    }

    /// <summary>Removing one that is already removed changes nothing.</summary>
    public async Task RemoveAsync(Guid takeId, Guid id) => Announce(await takes.ChangeRowsAsync(takeId, async (database, take) =>
    {
        var row = await database.Annotations.FindAsync(takeId, id) ?? throw new NotFoundException("This take has no such annotation.");
        if (row.RemovedRevision is not null)
        {
            return null;
        }

        var before = await ListAsync(database, take, default);
        row.RemovedRevision = take.Edit();
        return new Edit(takeId, row.Read(), before, before.Without(id, take.Revision));
    }));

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

    private void Announce(Edit? edit)
    {
        if (edit is not null)
        {
            lists.Use(edit.TakeId, size: 1).Value = edit.After;
            Edited?.Invoke(edit);
        }
    }
}
