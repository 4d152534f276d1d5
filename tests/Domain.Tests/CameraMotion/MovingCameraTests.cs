using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.CameraMotion;

public class MovingCameraTests
{
    private static readonly Filming Paper = new() { Width = 720, Height = 480, FocalLengthMillimetres = 35, AzimuthDegrees = 280 };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_still_camera_is_recognised_as_still(bool showsBackground)
    {
        var motion = Scene.Film(Performance.Jump(), Paper with { ShowsBackground = showsBackground }).Track.Solve();
        Assert.Single(motion.Views[0].Cameras.Distinct());
        Assert.DoesNotContain(motion.Warnings, warning => warning.Contains("camera"));
    }

    [Fact]
    public void The_background_gives_the_turn_the_zoom_and_the_focal_length()
    {
        var scene = Scene.Film(Performance.Walk(6), Paper with { Steer = CameraWork.PanAndZoom, FocalLengthMillimetres = 50 });
        var motion = scene.Track.Solve();
        Assert.Equal(1, motion.Views[0].Cameras[0].FocalPixels / scene.Truth.Views[0].Cameras[0].FocalPixels, 0.08);
        AssertRecovered(motion, scene, turnDegrees: 0.4, zoomPercent: 0.5, worldMm: 55);
    }

    [Fact]
    public void With_joints_alone_the_stance_foot_gives_the_turn_and_the_zoom()
    {
        var scene = Scene.Film(Performance.Squat(6), Paper with { Steer = CameraWork.InTurn, ShowsBackground = false });
        var motion = scene.Track.Solve(new CaptureOptions { FocalLengthMillimetres = 35 });
        AssertRecovered(motion, scene, turnDegrees: 1, zoomPercent: 3, worldMm: 50);
        Assert.Contains(motion.Warnings, warning => warning.Contains("planted feet"));
    }

    [Fact]
    public void When_the_camera_travels_planted_feet_carry_the_path()
    {
        var scene = Scene.Film(Performance.Walk(4), Paper with { Velocity = new(0, 0, 0.9) });
        var motion = scene.Track.Solve();
        Assert.Contains(motion.Warnings, warning => warning.Contains("changes place"));
        Assert.InRange(Score.Of(motion, scene.Truth).WorldMm, 0, 120);
    }

    private static void AssertRecovered(Motion motion, Scene scene, double turnDegrees, double zoomPercent, double worldMm)
    {
        var score = CameraScore.Of(motion, scene.Truth);
        Assert.InRange(score.TurnDegrees, 0, turnDegrees);
        Assert.InRange(score.ZoomPercent, 0, zoomPercent);
        Assert.InRange(Score.Of(motion, scene.Truth).WorldMm, 0, worldMm);
    }
}
