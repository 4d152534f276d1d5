using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Neural;

namespace MocapWeb.Bench;

/// <summary>A real video with its truth, captured with no options when first needed.</summary>
/// <param name="Peers">Other systems' stored results, by name.</param>
internal sealed record Clip(string Name, string VideoPath, Lazy<Task<Motion>> Captured, JointPaths Truth, (string Name, JointPaths Paths)[] Peers);

/// <summary>What the benchmarks run on.</summary>
/// <param name="tuning">Of every solve of a real clip or a generated scene.</param>
internal sealed class Corpus(string folder, ReconstructionOptions tuning)
{
    /// <summary>Stretches of CMU's takes by the subjects that the depth prior never saw.</summary>
    private static readonly (string Name, string Take, double FromSeconds, double Seconds)[] HeldOut =
        [("walk", "02_01", 0, 2.8), ("jump", "49_02", 1, 4), ("boxing", "17_10", 2, 4), ("cartwheel", "49_06", 0, 4)];

    private const int CamerasAScene = 6;

    public ReconstructionOptions Tuning => tuning;

    public DepthNetwork Network { get; } = DepthNetwork.Shared;

    public Clip[] Clips => field ??= [.. Find("truth.json").SelectMany(ClipsBeside)];

    public (string Name, Performance Performance)[] Performances => field ??=
        [.. HeldOut.SelectMany(take =>
            Find(take.Take + ".bvh").Take(1).Select(path => (take.Name, Performance.Recorded(path, take.FromSeconds, take.Seconds))))];

    /// <summary>Several sides, heights and lenses, none of which the solver is told.</summary>
    public static Filming[] Filmings { get; } = [.. Enumerable.Range(0, CamerasAScene).Select(n => new Filming
    {
        Seed = 100 + n,
        AzimuthDegrees = 20 + n * 360 / CamerasAScene,
        HeightMetres = 1 + 0.2 * n,
        FocalLengthMillimetres = 24 + 8 * (n % 3),
    })];

    public (string Name, Scene[] Scenes)[] Generated => field ??=
        [.. Performances.Select(take => (take.Name, Array.ConvertAll(Filmings, filming => Scene.Film(take.Performance, filming))))];

    public Motion Solve(Scene scene, bool withPrior = true) => Reconstruction.Solve(scene.Tracks, new(), tuning, withPrior ? Network : null, null, default);

    /// <summary>A folder that lies beside the data, if it is there.</summary>
    public string? Beside(string name) => Path.Join(folder, "..", name) is var path && Directory.Exists(path) ? path : null;

    /// <summary>A clip is named by its folder's path from the shallowest folder that holds clips.</summary>
    private IEnumerable<Clip> ClipsBeside(string truthPath)
    {
        var top = Find("truth.json").Min(path => path.Split('/').Length) - 2;
        var name = string.Join('/', truthPath.Split('/')[top..^1]);
        var files = Directory.GetFiles(Path.GetDirectoryName(truthPath)!).Order(StringComparer.Ordinal).ToArray();
        (string, JointPaths)[] peers = [.. files.Where(path => path != truthPath && Path.GetExtension(path) == ".json")
            .Select(path => (Path.GetFileNameWithoutExtension(path), Read(path)))];
        return files.Where(path => Path.GetExtension(path).ToLowerInvariant() is ".mp4" or ".mov" or ".mkv" or ".webm" or ".avi")
            .OrderBy(path => path.Length).Select((video, index) => new Clip(
            name + (index == 0 ? "" : "/" + Path.GetFileNameWithoutExtension(video)),
            video,
            new(() => TrackCache.OfCheckout.CaptureAsync(video, Preset.Balanced, tuning)),
            Read(truthPath),
            index == 0 ? peers : []));
    }

    private static JointPaths Read(string path)
    {
        try
        {
            return JointPaths.ReadJson(path);
        }
        catch (Exception error) when (error is System.Text.Json.JsonException or KeyNotFoundException or InvalidOperationException or IndexOutOfRangeException)
        {
            throw new BadInputException($"{path} must be JSON with \"times\" and, under \"joints\", one point a time for each joint of the limbs.", error);
        }
    }

    public IEnumerable<string> Find(string name) =>
        Directory.Exists(folder) ? Directory.EnumerateFiles(folder, name, SearchOption.AllDirectories).Order(StringComparer.Ordinal) : [];
}
