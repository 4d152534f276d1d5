using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Silhouettes;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Tracking.Silhouettes;

/// <summary>A generated scene with its video.</summary>
internal sealed record Filmed(Scene Scene, string Path)
{
    public static readonly Filming Small = new() { Width = 240, Height = 180, FramesPerSecond = 20, Noise = 0, FocalLengthMillimetres = 40 };

    public static async Task<Filmed> OfAsync(Scratch scratch, Performance performance, double azimuthDegrees, Filming? filming = null)
    {
        var scene = Scene.Film(performance, (filming ?? Small) with { AzimuthDegrees = azimuthDegrees });
        await CapsuleVideo.WriteAsync(scene.Truth, scratch["scene.mp4"]);
        return new(scene, scratch["scene.mp4"]);
    }

    public static async Task<Track> TrackAsync(string path, params (string Name, string Path)[] sideFiles) =>
        await new SilhouetteTracker().TrackAsync(new(await VideoSource.OpenAsync(path)) { SideFiles = sideFiles.ToDictionary() });

    public async Task<TrackerInput> InputAsync() => new(await VideoSource.OpenAsync(Path));
}
