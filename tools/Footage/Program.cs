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

if (args is not [var path])
{
    await Console.Error.WriteLineAsync("""
        Usage: Footage OUT.mp4                     two seconds of a generated figure walking, 640 × 480 at 30 fps
               Footage --puppet OUT.mp4 OUT.json   a puppet that the pose network cannot find, and its joints' pixels
        """);
    return 2;
}

var scene = Scene.Film(Performance.Walk(seconds: 2), new Filming { Width = 640, Height = 480 });
await CapsuleVideo.WriteAsync(scene.Truth, path);
return 0;
