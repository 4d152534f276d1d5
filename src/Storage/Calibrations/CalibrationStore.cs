using MocapWeb.Domain.Files;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Calibrations;

/// <summary>
/// Calibrations, each a folder with one small file that is replaced whole. They need no rows: only the job changes one, and
/// nothing refers to one. Given an account, a method sees only that account's; given null, it sees all.
/// </summary>
public sealed class CalibrationStore(DataFolder data)
{
    /// <summary>For each account. It keeps the list short enough to need no pages.</summary>
    private const int MostCalibrations = 200;

    private static readonly StoredFormat<CalibrationRun> Format = StoredJson.Format<CalibrationRun>("calibration");

    /// <summary>One has been added, and waits for a worker.</summary>
    public event Action<Guid>? Waiting;

    public IEnumerable<Guid> Unfinished => List(null).Where(run => !run.HasEnded).Select(run => run.Id).Reverse();

    private string Root => Directory.CreateDirectory(Path.Join(data.Root, "calibrations")).FullName;

    public string VideoPath(Guid id, int view) => FolderOf(id).SourcePath(view);

    /// <summary>Newest first.</summary>
    public IReadOnlyList<CalibrationRun> List(Guid? account) =>
    [
        .. Directory.GetDirectories(Root).Select(path => Guid.TryParse(Path.GetFileName(path), out var id) ? Find(account, id) : null)
            .OfType<CalibrationRun>().OrderByDescending(run => run.CreatedAt),
    ];

    /// <exception cref="NotFoundException">There is no such calibration.</exception>
    public CalibrationRun Get(Guid? account, Guid id) =>
        Find(account, id) ?? throw new NotFoundException("There is no such calibration. It may have been deleted.");

    /// <summary>Its videos must be in <see cref="DataFolder.ScratchOf"/> its id.</summary>
    /// <exception cref="ConflictException">Its account has too many.</exception>
    public void Add(CalibrationRun run)
    {
        if (List(run.AccountId).Count >= MostCalibrations)
        {
            throw new ConflictException($"At most {MostCalibrations} calibrations can be kept. Delete one first.");
        }

        Format.Save(StatePath(data.ScratchOf(run.Id)), run);
        Directory.Move(data.ScratchOf(run.Id).Path, FolderOf(run.Id).Path);
        Disk.Flush(Root);
        try
        {
            Waiting?.Invoke(run.Id);
        }
        catch
        {
            Delete(null, run.Id);
            throw;
        }
    }

    /// <summary>Changes one that has not ended, and drops its videos if it ends now. Null if it had ended or is deleted.</summary>
    public CalibrationRun? Change(Guid id, Func<CalibrationRun, CalibrationRun> change)
    {
        try
        {
            var run = Find(null, id) is { HasEnded: false } now ? change(now) : null;
            if (run is not null)
            {
                Format.Save(StatePath(FolderOf(id)), run);
                Enumerable.Range(0, run.HasEnded ? run.Videos.Count : 0).ToList().ForEach(view => File.Delete(VideoPath(id, view)));
            }

            return run;
        }
        catch (IOException) when (!Directory.Exists(FolderOf(id).Path))
        {
            return null;
        }
    }

    /// <summary>Renames before it deletes, so that a job which has yet to stop cannot add a file behind it.</summary>
    /// <exception cref="NotFoundException">There is no such calibration.</exception>
    public void Delete(Guid? account, Guid id)
    {
        Directory.Move(FolderOf(Get(account, id).Id).Path, data.ScratchOf(id).Path);
        data.ScratchOf(id).Delete();
    }

    /// <summary>Counts a start. It first drops any change that an earlier run has staged, which a frozen one would commit when it thaws.</summary>
    internal CalibrationRun? Begin(Guid id) => Change(id, run =>
    {
        Array.ForEach(Directory.GetFiles(FolderOf(id).Path, "*.partial"), File.Delete);
        return run with { Status = TakeStatus.Running, Progress = 0, Starts = run.Starts + 1 };
    });

    private static string StatePath(TakeFolder folder) => Path.Join(folder.Path, "calibration.bin");

    private TakeFolder FolderOf(Guid id) => new(Path.Join(Root, id.ToString()));

    private CalibrationRun? Find(Guid? account, Guid id) => Load(id) is { } run && (account is null || run.AccountId == account) ? run : null;

    /// <summary>One that cannot be read shows as failed, with the cause, to those who see all. Its file is left as it is.</summary>
    private CalibrationRun? Load(Guid id)
    {
        var path = StatePath(FolderOf(id));
        try
        {
            return Format.Load(path);
        }
        catch (ConflictException error)
        {
            return new(id, AccountId: null, File.GetLastWriteTimeUtc(path), BarMetres: 0, Videos: []) { Status = TakeStatus.Failed, Error = error.Message };
        }
    }
}
