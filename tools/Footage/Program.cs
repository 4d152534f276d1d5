using MocapWeb.Scenes;

if (args is not [var path])
{
    await Console.Error.WriteLineAsync("Usage: Footage OUT.mp4\nWrites two seconds of a generated figure walking, 640 × 480 at 30 fps.");
    return 2;
}

var scene = Scene.Film(Performance.Walk(seconds: 2), new Filming { Width = 640, Height = 480 });
await CapsuleVideo.WriteAsync(scene.Truth, path);
return 0;
