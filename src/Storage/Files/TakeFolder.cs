using System.Text.RegularExpressions;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Files;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Motions;
using static System.IO.Path;

namespace MocapWeb.Storage.Files;

/// <summary>
/// One take's uploads, and one run's results. The first run's results lie beside the uploads, and each later run's in
/// <c>results/ID/</c>. No name in it comes from a user.
/// </summary>
public sealed partial class TakeFolder
{
    internal const string MotionName = "motion.bin";

    private const string CarriesName = "carries.bin", TrackName = "track.bin", FootageName = "footage.bin";

    private static readonly StoredFormat<FootageOptions> FootageFormat = StoredJson.Format<FootageOptions>("footage");

    private readonly string results;

    internal TakeFolder(string path, Guid? run = null) => (Path, results) = (path, run is null ? path : Join(path, "results", run.ToString()));

    public string Path { get; }

    /// <summary>The ids of the later runs that have a folder, oldest first.</summary>
    internal IEnumerable<Guid> Runs => Directory.Exists(Join(Path, "results"))
        ? Directory.GetDirectories(Join(Path, "results")).Order(StringComparer.Ordinal)
            .Select(folder => Guid.TryParse(GetFileName(folder), out var run) ? run : (Guid?)null).OfType<Guid>()
        : [];

    /// <summary>The paths of all that the run's stages have finished.</summary>
    internal IEnumerable<string> ResultFiles =>
        Directory.Exists(results) ? Directory.GetFiles(results).Where(path => ResultName().IsMatch(GetFileName(path))) : [];

    /// <summary>The video, byte for byte as it was uploaded.</summary>
    public string SourcePath(int view) => Join(Path, OfView(view, "source"));

    /// <summary>Another tool's keypoints, likewise. A view has these, a video, or both.</summary>
    public string KeypointsPath(int view) => Join(Path, OfView(view, "keypoints"));

    /// <summary>A further upload for the view's tracker. Its name is ours, in lower-case letters.</summary>
    public string SidePath(int view, string name) => Join(Path, OfView(view, $"side-{name}"));

    /// <summary>The paths of those there are, by name.</summary>
    public Dictionary<string, string> SideFiles(int view) => Directory
        .EnumerateFiles(Path, GetFileName(SidePath(view, "*")))
        .ToDictionary(path => path[SidePath(view, "").Length..]);

    /// <summary>What a tracker keeps from one run to the next. Its name is ours, and has an extension.</summary>
    public string KeptPath(int view, string name) => ResultPath(OfView(view, name));

    public string ProxyPath(int view) => KeptPath(view, "proxy.mp4");

    public string ThumbnailPath(int view) => KeptPath(view, "thumbnail.jpg");

    public void WriteFootage(int view, FootageOptions footage) => FootageFormat.Save(KeptPath(view, FootageName), footage);

    /// <summary>The options under which the view's preview and track were made. The defaults need no file.</summary>
    /// <exception cref="ConflictException">The file is damaged, or a newer release stored it.</exception>
    public FootageOptions ReadFootage(int view) => FootageFormat.Load(KeptPath(view, FootageName)) ?? new();

    /// <summary>Forgets the carries, as the new track may be of other frames.</summary>
    public void WriteTrack(int view, Track track)
    {
        File.Delete(ResultPath(CarriesName));
        StoredTrack.Format.Save(KeptPath(view, TrackName), track);
    }

    public void WriteCarries(Carries carries) => StoredCarries.Format.Save(ResultPath(CarriesName), carries);

    public Carries ReadCarries() => StoredCarries.Format.LoadIfSound(ResultPath(CarriesName)) ?? new();

    /// <summary>Null if there is none, or it is damaged.</summary>
    /// <exception cref="ConflictException">A newer release stored it.</exception>
    public Track? ReadTrack(int view) => StoredTrack.Format.LoadIfSound(KeptPath(view, TrackName));

    /// <summary>Writes a solution beside the last one, which it replaces only if it is then committed.</summary>
    public StagedFile StageSolution(Solution solution)
    {
        var file = new StagedFile(ResultPath(MotionName));
        try
        {
            StoredMotion.Format.Write(file, solution);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Null if there is none, or it is damaged.</summary>
    /// <exception cref="ConflictException">A newer release stored it.</exception>
    public Solution? ReadSolution() => StoredMotion.Format.LoadIfSound(ResultPath(MotionName));

    public void Delete()
    {
        if (Directory.Exists(Path))
        {
            Directory.Delete(Path, recursive: true);
        }
    }

    /// <summary>Whether a name is that of an upload. Those have no extension, and all that a stage makes has one.</summary>
    internal static bool IsInput(string name) => InputName().IsMatch(name);

    /// <summary>Whether a name is that of a stage's result, other than a preview.</summary>
    internal static bool IsData(string name) => ResultName().IsMatch(name) && GetExtension(name) is ".bin" or ".json";

    internal string ResultPath(string name) => Join(results, name);

    /// <summary>Null if the file is damaged.</summary>
    internal FootageOptions? ReadFootageIfSound(int view) =>
        File.Exists(KeptPath(view, FootageName)) ? FootageFormat.LoadIfSound(KeptPath(view, FootageName)) : new();

    internal void DeleteTrack(int view) => File.Delete(KeptPath(view, TrackName));

    /// <summary>Makes this run's folder, unless it exists, with all but the motion of another run's results.</summary>
    internal void StartFrom(TakeFolder earlier, bool keepsTracks)
    {
        if (Directory.Exists(results))
        {
            return;
        }

        if (!Directory.Exists(Path))
        {
            throw new ConflictException("This take's files are missing from the server's data folder. Restore them from a backup.");
        }

        string[] files = [.. earlier.ResultFiles.Where(path => GetFileName(path) is var name && name != MotionName && (keepsTracks || !IsTracking(name)))];
        var staged = Directory.CreateDirectory(Join(Path, "results", Guid.NewGuid().ToString())).FullName;
        Array.ForEach(files, path => HardLink.Create(path, Join(staged, GetFileName(path))));
        Directory.Move(staged, results);
        Array.ForEach([results, GetDirectoryName(results)!, Path], Disk.Flush);
    }

    /// <summary>A later run's folder is renamed before it is deleted, so that a run which has yet to stop cannot add a file behind it.</summary>
    internal void DeleteResults(TakeFolder scratch)
    {
        if (results == Path)
        {
            ResultFiles.ToList().ForEach(File.Delete);
        }
        else
        {
            Directory.Move(results, scratch.Path);
            scratch.Delete();
        }
    }

    private static bool IsTracking(string name) => IsData(name) && name != StoredFigure.FileName && !name.EndsWith(FootageName, StringComparison.Ordinal);

    private static string OfView(int view, string name) => FormattableString.Invariant($"view-{view}-{name}");

    [GeneratedRegex(@"\Aview-[0-9]{1,2}-[a-z-]{1,64}\z")]
    private static partial Regex InputName();

    [GeneratedRegex(@"\A(motion|carries|body|view-[0-9]{1,2}-[a-z-]{1,64})\.[a-z0-9]{1,4}\z")]
    private static partial Regex ResultName();
}
