using System.Text.RegularExpressions;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Files;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Motions;

namespace MocapWeb.Storage.Files;

/// <summary>One take's uploads and the result of each stage. No name in it comes from a user.</summary>
public sealed partial class TakeFolder
{
    internal TakeFolder(string path) => Path = path;

    public string Path { get; }

    private string MotionPath => System.IO.Path.Join(Path, "motion.bin");

    private string CarriesPath => System.IO.Path.Join(Path, "carries.bin");

    /// <summary>The video, byte for byte as it was uploaded.</summary>
    public string SourcePath(int view) => OfView(view, "source");

    /// <summary>Another tool's keypoints, likewise. A view has these, a video, or both.</summary>
    public string KeypointsPath(int view) => OfView(view, "keypoints");

    /// <summary>A further upload for the view's tracker. Its name is ours, in lower-case letters.</summary>
    public string SidePath(int view, string name) => OfView(view, $"side-{name}");

    /// <summary>The paths of those there are, by name.</summary>
    public Dictionary<string, string> SideFiles(int view) => Directory
        .EnumerateFiles(Path, System.IO.Path.GetFileName(SidePath(view, "*")))
        .ToDictionary(path => path[SidePath(view, "").Length..]);

    /// <summary>What a tracker keeps from one run to the next. Its name is ours, and has an extension.</summary>
    public string KeptPath(int view, string name) => OfView(view, name);

    public string ProxyPath(int view) => OfView(view, "proxy.mp4");

    public string ThumbnailPath(int view) => OfView(view, "thumbnail.jpg");

    public void WriteFootage(int view, FootageOptions footage) => StoredFootage.Format.Save(OfView(view, "footage.bin"), footage);

    /// <summary>The options under which the view's preview and track were made.</summary>
    public FootageOptions ReadFootage(int view) => StoredFootage.Format.Load(OfView(view, "footage.bin")) ?? new();

    /// <summary>Forgets the carries, as the new track may be of other frames.</summary>
    public void WriteTrack(int view, Track track)
    {
        File.Delete(CarriesPath);
        StoredTrack.Format.Save(OfView(view, "track.bin"), track);
    }

    public void WriteCarries(Carries carries) => StoredCarries.Format.Save(CarriesPath, carries);

    public Carries ReadCarries() => StoredCarries.Format.Load(CarriesPath) ?? new();

    /// <summary>Null if there is none that this version can read.</summary>
    public Track? ReadTrack(int view) => StoredTrack.Format.Load(OfView(view, "track.bin"));

    /// <summary>Writes a solution beside the last one, which it replaces only if it is then committed.</summary>
    public StagedFile StageSolution(Solution solution)
    {
        var file = new StagedFile(MotionPath);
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

    /// <summary>Null if there is none that this version can read.</summary>
    public Solution? ReadSolution() => StoredMotion.Format.Load(MotionPath);

    public void Delete()
    {
        if (Directory.Exists(Path))
        {
            Directory.Delete(Path, recursive: true);
        }
    }

    /// <summary>Whether a name is that of an upload. Those have no extension, and all that a stage makes has one.</summary>
    internal static bool IsInput(string name) => InputName().IsMatch(name);

    [GeneratedRegex(@"\Aview-[0-9]{1,2}-[a-z-]{1,64}\z")]
    private static partial Regex InputName();

    private string OfView(int view, string name) => System.IO.Path.Join(Path, FormattableString.Invariant($"view-{view}-{name}"));
}
