using Microsoft.EntityFrameworkCore;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Edits;

/// <summary>What people tell each other about a take: comments and keyframe marks. Neither changes the motion or the revision.</summary>
public sealed class NoteStore
{
    private readonly Func<MocapDatabase> open;
    private readonly TakeStore takes;

    internal NoteStore(Func<MocapDatabase> open, TakeStore takes) => (this.open, this.takes) = (open, takes);

    /// <summary>Those in the take's range, by its frames, each oldest first.</summary>
    public async Task<(IReadOnlyList<Comment> Comments, IReadOnlyList<KeyframeMark> Marks)> ListAsync(Guid takeId, CancellationToken ct) =>
        await takes.FindAsync(takeId, ct) is { } take ? Within(take, await ListAllAsync(takeId, ct)) : ([], []);

    /// <summary>An id that the take has seen before changes nothing.</summary>
    public Task<(Comment Stored, bool IsNew)> AddCommentAsync(Comment comment) => AddCommentAsync(comment, frameOrigin: null);

    /// <summary>False if it was already removed.</summary>
    public Task<bool> RemoveCommentAsync(Guid takeId, Guid id) => takes.ChangeRowsAsync(takeId, async (database, _) =>
    {
        var comment = await database.Comments.FindAsync(takeId, id) ?? throw new NotFoundException("This take has no such comment.");
        var wasThere = !comment.IsRemoved;
        (comment.IsRemoved, comment.Text) = (true, "");
        return wasThere;
    });

    /// <param name="force">Claims a keyframe even from another person.</param>
    public Task<KeyframeMark> MarkAsync(KeyframeMark mark, bool force) => takes.ChangeRowsAsync(mark.TakeId, async (database, take) =>
    {
        take.CheckFrame(mark.Frame);
        var tied = mark.Shifted(take.Range.First);
        if (await database.KeyframeMarks.FindAsync(take.Id, tied.Half, tied.Frame) is not { } row)
        {
            database.KeyframeMarks.Add(tied);
            return mark;
        }

        if ((row.State, mark.State) is (KeyframeState.Claimed, KeyframeState.Claimed) && row.By.Id != mark.By.Id && !force)
        {
            throw new ConflictException($"{row.By.Name} has already claimed this keyframe.");
        }

        (row.State, row.By, row.At) = (mark.State, mark.By, mark.At);
        return mark;
    });

    /// <summary>Of what <see cref="ListAllAsync"/> gives, what lies in the take's range, by its frames.</summary>
    internal static (IReadOnlyList<Comment> Comments, IReadOnlyList<KeyframeMark> Marks) Within(
        Take take, (IReadOnlyList<Comment> Comments, IReadOnlyList<KeyframeMark> Marks) all)
    {
        // Notes go by the motion's frames, which are another view's where the first is left out.
        var range = take.Range with { Count = take.FrameCount ?? int.MaxValue };
        return (
            [.. all.Comments.Where(comment => range.Contains(comment.Frame)).Select(comment => comment.Shifted(-range.First))],
            [.. all.Marks.Where(mark => range.Contains(mark.Frame)).Select(mark => mark.Shifted(-range.First))]);
    }

    /// <summary>Also those that a trim has left out, and all by footage frame.</summary>
    internal async Task<(IReadOnlyList<Comment> Comments, IReadOnlyList<KeyframeMark> Marks)> ListAllAsync(Guid takeId, CancellationToken ct)
    {
        await using var database = open();
        return (
            await database.Comments.AsNoTracking().Where(row => row.TakeId == takeId && !row.IsRemoved).OrderBy(row => row.CreatedAt).ToListAsync(ct),
            await database.KeyframeMarks.AsNoTracking().Where(row => row.TakeId == takeId).OrderBy(row => row.At).ToListAsync(ct));
    }

    /// <param name="frameOrigin">The footage frame that the author's frames count from, if the take may have been trimmed since.</param>
    internal Task<(Comment Stored, bool IsNew)> AddCommentAsync(Comment comment, int? frameOrigin) => takes.ChangeRowsAsync(comment.TakeId, async (database, take) =>
    {
        if (await database.Comments.FindAsync(take.Id, comment.Id) is { } known)
        {
            return (known.Shifted(-take.Range.First), false);
        }

        var tied = comment.Shifted(frameOrigin ?? take.Range.First);
        var shown = tied.Shifted(-take.Range.First);
        take.CheckFrame(shown.Frame);
        database.Comments.Add(tied);
        return (shown, true);
    });
}
