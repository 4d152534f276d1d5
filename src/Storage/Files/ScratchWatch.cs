namespace MocapWeb.Storage.Files;

/// <summary>
/// Clears what a killed process left in a shared scratch folder. Each process touches its own uploads at every look, however
/// slowly their bytes come, and removes another's once they have stood still through several looks, so no two clocks need agree.
/// </summary>
internal sealed class ScratchWatch(DataFolder data)
{
    private Dictionary<(string Path, DateTime Touched), int> silentLooks = [];

    /// <param name="patience">How many earlier looks must have found an upload as it is now.</param>
    public void Look(int patience)
    {
        var (earlier, now) = (silentLooks, silentLooks = []);
        foreach (var folder in data.ScratchFolders())
        {
            try
            {
                if (data.IsOwnScratch(folder))
                {
                    folder.LastWriteTimeUtc = DateTime.UtcNow;
                    continue;
                }

                var pulse = (folder.FullName, folder.GetFileSystemInfos().Append(folder).Max(entry => entry.LastWriteTimeUtc));
                if ((now[pulse] = earlier.GetValueOrDefault(pulse) + 1) > patience)
                {
                    // Renamed first, so that an owner who was only frozen cannot keep half of it.
                    var claimed = data.ScratchOf(Guid.NewGuid());
                    folder.MoveTo(claimed.Path);
                    claimed.Delete();
                }
            }
            catch (IOException) when (!Directory.Exists(folder.FullName))
            {
                // The upload has ended meanwhile, or another process has cleared it.
            }
        }
    }
}
