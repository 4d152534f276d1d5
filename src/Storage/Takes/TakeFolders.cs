using MocapWeb.Storage.Files;

namespace MocapWeb.Storage.Takes;

/// <summary>The folders that a take's row names: see <see cref="States.ResultState"/>.</summary>
internal static class TakeFolders
{
    /// <summary>With the previews and tracks that are shown.</summary>
    public static TakeFolder FolderOf(this DataFolder data, Take take) => data.FolderOf(take.Id, take.Results.Folder);

    /// <summary>With the motion and the body. It is another only while a retry waits for marks.</summary>
    public static TakeFolder MotionFolderOf(this DataFolder data, Take take) => data.FolderOf(take.Id, take.Results.MotionFolder);

    /// <summary>Where the take's run works. A new one starts with all of the earlier results that may still serve.</summary>
    public static TakeFolder OpenRunFolder(this DataFolder data, Take take)
    {
        var folder = data.FolderOf(take.Id, take.Results.RunFolder);
        folder.StartFrom(data.FolderOf(take), keepsTracks: !(take.Capture.IsUnfinished && take.HasOutdatedTracker));
        return folder;
    }

    /// <summary>Those that the row does not name, whatever left them behind. Ask under the take's lock.</summary>
    public static TakeFolder[] UnusedFoldersOf(this DataFolder data, Take take) =>
    [
        .. data.FolderOf(take).Runs.Cast<Guid?>().Append(null).Except(take.Results.FoldersInUse).Select(run => data.FolderOf(take.Id, run)),
    ];

    public static void DeleteResults(this DataFolder data, IEnumerable<TakeFolder> folders)
    {
        foreach (var folder in folders)
        {
            try
            {
                folder.DeleteResults(data.ScratchOf(Guid.NewGuid()));
            }
            catch (IOException)
            {
                // The take has been deleted meanwhile, or the disk is failing. The next change of folders tries again.
            }
        }
    }

    /// <exception cref="ConflictException">A view's upload is no longer in the data folder.</exception>
    public static void CheckUploadsOf(this DataFolder data, Take take)
    {
        var folder = data.FolderOf(take);
        foreach (var view in Enumerable.Range(0, take.Options.ViewCount))
        {
            if (!File.Exists(folder.SourcePath(view)) && (take.HasVideo || !File.Exists(folder.KeypointsPath(view))))
            {
                throw new ConflictException(
                    $"The file that was uploaded as {take.Options.Mention(view)} is missing from the server's data folder. Restore it from a backup.");
            }
        }
    }
}
