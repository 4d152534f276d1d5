using System.Security.Cryptography;
using System.Text;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage.Files;
using MocapWeb.Vision.Neural;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>Captures single videos and keeps their tracks, so that a change to the solver alone is measured without tracking again.</summary>
/// <param name="tracker">A digest of everything besides the video and the preset that a track depends on.</param>
internal sealed class TrackCache(string folder, byte[] tracker)
{
    /// <summary>The folders whose code runs between a video and its track.</summary>
    private static readonly string[] TrackerSources =
        ["src/Vision", "src/Pipeline", "src/Domain/Takes/Tracks", "src/Domain/Takes/Footage", "src/Domain/Foundation/Signals"];

    /// <summary>Under the checkout's artifacts, for the tracker's present sources, networks and packages.</summary>
    public static TrackCache OfCheckout => field ??= Of(Path.GetFullPath("../../../..", AppContext.BaseDirectory));

    public async Task<Motion> CaptureAsync(string videoPath, Preset preset = Preset.Balanced, ReconstructionOptions? tuning = null)
    {
        var options = new CaptureOptions { Footage = new() { Preset = preset } };
        using var data = DataFolder.Open(folder, isShared: true);
        var entry = data.FolderOf(new(SHA256.HashData([.. tracker, .. Digest([videoPath]), .. Encoding.UTF8.GetBytes($"{preset}")]).AsSpan(0, 16)));
        if (entry.ReadTrack(0) is not { } track)
        {
            track = (await new CapturePipeline().RunAsync([new(videoPath)], options)).Views[0].Track;
            Directory.CreateDirectory(entry.Path);
            entry.WriteTrack(0, track);
        }

        return Reconstruction.Solve([track], options, tuning ?? new(), DepthNetwork.Shared, null, default);
    }

    private static TrackCache Of(string checkout) => new(Path.Join(checkout, "artifacts", "tracks"), Digest(
    [
        .. TrackerSources.SelectMany(source => Directory.GetFiles(Path.Join(checkout, source), "*.cs", SearchOption.AllDirectories)),
        .. Directory.GetFiles(Path.Join(checkout, "artifacts", "models"), "*.onnx"),
        Path.Join(checkout, "Directory.Packages.props"),
    ]));

    private static byte[] Digest(string[] paths) => SHA256.HashData([.. paths.Order(StringComparer.Ordinal).SelectMany(path =>
    {
        using var file = File.OpenRead(path);
        return SHA256.HashData(file);
    })]);
}
