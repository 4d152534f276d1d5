using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes.States;

namespace MocapWeb.Storage.Takes;

/// <summary>Goes back to a result that a newer solver or tracker replaced.</summary>
internal sealed class EarlierResults(TakeStore takes, DataFolder data)
{
    /// <summary>Its options and edits return with it. The result that it replaces is kept in turn, so that nothing is lost.</summary>
    /// <param name="resultId">Names the result, so that a repeated request does not undo the first.</param>
    public Task<Take> RestoreAsync(Guid takeId, Guid resultId) => takes.ChangeRowsAsync(takeId, async (database, take) =>
    {
        if (take.Results.Earlier.FirstOrDefault(kept => kept.Id == resultId) is not { } earlier)
        {
            throw new NotFoundException("This take keeps no such earlier result. Somebody may have gone back to it already.");
        }

        if (take.Capture.IsUnfinished || take.Results.Fallback is not null || take.Edits.IsBehind)
        {
            throw new ConflictException("This take has a run or edits that are not solved yet. Wait for them, or cancel or undo them.");
        }

        var (source, folder, replaced) = (data.FolderOf(takeId, earlier.Folder), PendingRun.New().Folder, take.Result!);
        var solution = source.ReadSolution() ?? throw new ConflictException("The earlier result's motion is missing from the data folder.");
        await AnnotationStore.RewindAsync(database, take, earlier.Revision);
        take.Restore(earlier, folder, replaced);

        var copy = data.FolderOf(takeId, folder);
        copy.StartFrom(source, keepsTracks: true);
        using var file = copy.StageSolution(solution with { Capture = take.Captures, Revision = take.Revision });
        file.Commit();
        return take;
    });
}
