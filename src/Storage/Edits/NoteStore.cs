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

    /// <summary>Each oldest first.</summary>
    public async Task<(IReadOnlyList<Comment> Comments, IReadOnlyList<KeyframeMark> Marks)> ListAsync(Guid takeId, CancellationToken ct)
    {
        await using var database = open();
        return (
            await database.Comments.AsNoTracking().Where(row => row.TakeId == takeId && !row.IsRemoved).OrderBy(row => row.CreatedAt).ToListAsync(ct),
            await database.KeyframeMarks.AsNoTracking().Where(row => row.TakeId == takeId).OrderBy(row => row.At).ToListAsync(ct));
    }

    /// <summary>An id that the take has seen before changes nothing.</summary>
    public Task<(Comment Stored, bool IsNew)> AddCommentAsync(Comment comment) => takes.ChangeRowsAsync(comment.TakeId, async (database, take) =>
    {
        if (await database.Comments.FindAsync(take.Id, comment.Id) is { } known)
        {
            return (known, false);
        }

        take.CheckFrame(comment.Frame);
        return (database.Comments.Add(comment).Entity, true);
    });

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
        if (await database.KeyframeMarks.FindAsync(take.Id, mark.Half, mark.Frame) is not { } row)
        {
            return database.KeyframeMarks.Add(mark).Entity;
        }

        if ((row.State, mark.State) is (KeyframeState.Claimed, KeyframeState.Claimed) && row.By.Id != mark.By.Id && !force)
        {
            throw new ConflictException($"{row.By.Name} has already claimed this keyframe.");
        }

        (row.State, row.By, row.At) = (mark.State, mark.By, mark.At);
        return row;
    });
}
