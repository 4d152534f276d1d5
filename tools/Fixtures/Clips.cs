using MocapWeb.Scenes;
using MocapWeb.Scenes.Bars;

namespace MocapWeb.Fixtures;

/// <summary>The paths of generated uploads, as small as will still give a result.</summary>
internal sealed record Clips(string Squat, string[] Keypoints, string[] Bar, string NoVideo)
{
    public static async Task<Clips> FilmAsync(string folder)
    {
        string In(string name) => Path.Join(folder, name);
        var clips = new Clips(In("squat.mp4"), [In("left.json"), In("right.json")], [In("bar-left.mp4"), In("bar-right.mp4")], In("notes.mp4"));
        await CapsuleVideo.WriteAsync(Scene.Film(Performance.Squat(seconds: 2), new() { Width = 320, Height = 320, FramesPerSecond = 10 }).Truth, clips.Squat);
        await File.WriteAllTextAsync(clips.NoVideo, "This is no video.");

        var bar = new WavedBar();
        foreach (var (view, camera) in bar.Cameras(640, 480, 0, 70).Index())
        {
            var walk = Scene.Film(Performance.Walk(seconds: 2), new() { FramesPerSecond = 10, AzimuthDegrees = 50 - 70 * view });
            await File.WriteAllTextAsync(clips.Keypoints[view], KeypointExport.AlphaPose(walk.Track));
            await BarVideo.WriteAsync(bar, camera, 12, clips.Bar[view]);
        }

        return clips;
    }
}
