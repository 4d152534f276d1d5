using MocapWeb.Domain;
using MocapWeb.Domain.Files;

namespace MocapWeb.Storage.Files;

/// <summary>
/// All that a server keeps, held by one server at a time or shared by the processes of a team's.
/// <code>
/// mocapweb.db          the rows, unless they are in PostgreSQL
/// mocapweb.reserve     room for that database on a full disk
/// takes/ID/            a take's files
/// calibrations/        a folder for each calibration
/// scratch/ID.PROCESS/  uploads on their way in and deleted takes on their way out
/// </code>
/// </summary>
public sealed class DataFolder : IDisposable
{
    /// <summary>Kept free of uploads, so that edits to other takes can still be stored.</summary>
    private const long NotForUploadsBytes = 32 << 20;

    private readonly FileStream claim;
    private readonly string scratchExtension = $".{Guid.NewGuid():N}";

    private DataFolder(string root, bool isShared, FileStream claim) => (Root, IsShared, this.claim, Reserve) = (root, isShared, claim, new(root));

    public string Root { get; }

    /// <summary>Whether other processes may be at work on the same takes.</summary>
    public bool IsShared { get; }

    public long FreeBytes => new DriveInfo(Root).AvailableFreeSpace;

    internal DiskReserve Reserve { get; }

    /// <summary>What is left is the database's, and no work may write to it.</summary>
    internal bool IsFull => FreeBytes + Reserve.Bytes < DiskReserve.WholeBytes + DiskReserve.BytesPerWrite;

    internal string DatabasePath => Path.Join(Root, "mocapweb.db");

    internal string Takes => Path.Join(Root, "takes");

    private string Scratch => Path.Join(Root, "scratch");

    /// <summary>Claims a folder, making it if need be, and clears away what a crash left half done.</summary>
    /// <exception cref="BadInputException">Another server holds it, or it cannot be written.</exception>
    public static DataFolder Open(string path, bool isShared = false)
    {
        var root = Path.GetFullPath(path);
        try
        {
            Directory.CreateDirectory(root);
            var claim = File.Open(
                Path.Join(root, "mocapweb.lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, isShared ? FileShare.ReadWrite : FileShare.None);
            var data = new DataFolder(root, isShared, claim);
            data.Tidy();
            return data;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                error.MeansFileIsLocked()
                    ? $"Another MocapWeb is already serving the data folder {root}. Stop it, or name another with --data."
                    : error.MeansDiskIsFull() ? FullDiskAt(root)
                    : $"The data folder {root} cannot be used: {error.Message}",
                error);
        }
    }

    /// <summary>A take's uploads, with the results of the last run that finished.</summary>
    public TakeFolder FolderOf(Guid take) =>
        FolderOf(take, null).Runs.Select(run => FolderOf(take, run)).LastOrDefault(folder => File.Exists(folder.ResultPath(TakeFolder.MotionName)))
        ?? FolderOf(take, null);

    public TakeFolder ScratchOf(Guid take) => new(Path.Join(Scratch, take + scratchExtension));

    public void Dispose() => claim.Dispose();

    internal TakeFolder FolderOf(Guid take, Guid? run) => new(Path.Join(Takes, take.ToString()), run);

    /// <summary>Moves an upload out of scratch, so that not even a power cut loses it.</summary>
    internal void Keep(Guid take)
    {
        Disk.Flush(ScratchOf(take).Path);
        Directory.Move(ScratchOf(take).Path, FolderOf(take).Path);
        Disk.Flush(Takes);
    }

    internal static string FullDiskAt(string root) => $"The disk that holds {root} is full. Free a few megabytes on it, and start again.";

    internal bool HasRoomForUpload(long bytes) => FreeBytes + Reserve.Bytes - NotForUploadsBytes >= bytes;

    internal List<Guid> TakesOnDisk() => [.. TakesIn(Takes).Select(folder => Guid.Parse(Path.GetFileNameWithoutExtension(folder.Name)))];

    internal IEnumerable<DirectoryInfo> ScratchFolders() => TakesIn(Scratch);

    internal bool IsOwnScratch(DirectoryInfo folder) => folder.Extension == scratchExtension;

    /// <summary>Renames before it deletes, so that a run which has yet to stop cannot add a file behind it.</summary>
    internal void Discard(Guid take)
    {
        if (Directory.Exists(FolderOf(take).Path))
        {
            Directory.Move(FolderOf(take).Path, ScratchOf(take).Path);
            ScratchOf(take).Delete();
        }
    }

    /// <summary>The user may have named a folder with other things in it, so only names of our own making count.</summary>
    private static IEnumerable<DirectoryInfo> TakesIn(string path) =>
        Directory.CreateDirectory(path).GetDirectories().Where(folder => folder.Name.Split('.') is { Length: <= 2 } ids && ids.All(id => Guid.TryParse(id, out _)));

    private void Tidy()
    {
        // In a shared folder, what has been written to lately may be another process's work in hand.
        var cutOff = IsShared ? DateTime.UtcNow.AddDays(-1) : DateTime.MaxValue;
        try
        {
            foreach (var folder in TakesIn(Scratch).Where(folder => folder.GetFileSystemInfos().Append(folder).All(entry => entry.LastWriteTimeUtc < cutOff)))
            {
                folder.Delete(recursive: true);
            }

            foreach (var file in TakesIn(Takes).SelectMany(folder => folder.GetFiles("*.partial", SearchOption.AllDirectories)).Where(file => file.LastWriteTimeUtc < cutOff))
            {
                file.Delete();
            }
        }
        catch (DirectoryNotFoundException) when (IsShared)
        {
            // Another process has moved one on meanwhile; the next start does the rest.
        }
    }
}
