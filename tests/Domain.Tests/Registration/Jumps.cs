using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Registration;

/// <summary>A jump, which never repeats, before a first camera and any others.</summary>
internal static class Jumps
{
    public static readonly Filming Second = new() { AzimuthDegrees = -35, Width = 720, Height = 1280, FramesPerSecond = 50, StartSeconds = 0.31 };

    public static Scene Film(params Filming[] others) => Scene.FilmFrom(Performance.Jump(), [new(), .. others]);

    public static Motion Solve(this Track[] tracks, CaptureOptions? options = null) =>
        Reconstruction.Solve(tracks, options ?? new(), Solved.Network, null, default);

    public static double DegreesOff(this Motion motion, Scene scene) =>
        CameraScore.DegreesBetweenViews(motion, [.. scene.Truth.Views.Select(view => view.Cameras[0])]);

    public static void Refuses(this Track[] tracks, string pattern, CaptureOptions? options = null) =>
        Assert.Matches(pattern, Assert.Throws<BadInputException>(() => tracks.Solve(options)).Message);
}
