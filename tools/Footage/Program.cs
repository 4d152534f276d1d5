using System.Text.Json;
using MocapWeb.Scenes;

if (args is ["--puppet", var video, var joints])
{
    var truth = PuppetVideo.OneSquat.Truth;
    var marker = new ScriptedMarker(truth);
    await PuppetVideo.WriteAsync(truth, video);
    await File.WriteAllTextAsync(joints, JsonSerializer.Serialize(truth.Times.Select((_, frame) => JointPaths.Joints.ToDictionary(
        joint => joint.ToString(), joint => marker.PlaceOf(joint, frame) is var place ? new { x = place.X, y = place.Y } : null))));
    return 0;
}

if (args is [] or ["--puppet", ..])
{
    await Console.Error.WriteLineAsync("""
        Usage: Footage OUT.mp4 [OTHER.mp4 ...]     two seconds of a generated figure walking, 640 × 480 at 30 fps;
                                                   each other view is 70° further round and starts 0.2 s later
               Footage --puppet OUT.mp4 OUT.json   a puppet that the pose network cannot find, and its joints' pixels
        """);
    return 2;
}

foreach (var (view, path) in args.Index())
{
    var filming = new Filming { Width = 640, Height = 480, AzimuthDegrees = 50 - 70 * view, StartSeconds = 0.2 * view };
    await CapsuleVideo.WriteAsync(Scene.Film(Performance.Walk(seconds: 2), filming).Truth, path);
}

return 0;
