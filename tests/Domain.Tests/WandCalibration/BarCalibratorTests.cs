using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Scenes.Bars;

namespace MocapWeb.Domain.Tests.WandCalibration;

public sealed class BarCalibratorTests
{
    [Theory]
    [InlineData(3, new[] { 0.0, 175 })]
    [InlineData(38, new[] { 0.0, 86 })]
    [InlineData(5, new[] { 0.0, 90, 180, 270 })]
    public void Cameras_lenses_and_clocks_are_found_though_the_ends_trade_places_and_some_balls_are_wrong(int seed, double[] azimuths)
    {
        var bar = new WavedBar(seed);
        var cameras = bar.Cameras(1280, 720, azimuths);

        var result = BarCalibrator.Solve([.. cameras.Select(camera => bar.Track(camera, seconds: 20, noisePixels: 0.2))], WavedBar.Metres);

        var score = RigScore.Of(result.Rig, cameras);
        Assert.InRange(score.TurnDegrees, 0, 0.3);
        Assert.InRange(Math.Max(score.BaselinePercent, score.LengthPercent), 0, 0.5);
        Assert.All(cameras.Index(), camera =>
        {
            Assert.Equal(camera.Item.StartSeconds - cameras[0].StartSeconds, result.Cameras[camera.Index].OffsetSeconds, 0.002);
            Assert.Equal(camera.Item.Camera.Optics!.K1, result.Rig.Cameras[camera.Index].Optics!.K1, 0.02);
        });
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_video_of_another_waving_is_named()
    {
        var cameras = new WavedBar().Cameras(1280, 720, 0, 60, 130);
        BarTrack[] tracks = [.. cameras.Select((camera, index) => new WavedBar(index == 2 ? 9 : 1).Track(camera, 10, 0.2))];
        Assert.StartsWith(
            "The bar's motion in video 3 matches", Assert.Throws<BadInputException>(() => BarCalibrator.Solve(tracks, WavedBar.Metres)).Message);
    }

    [Fact]
    public void One_video_twice_is_refused()
    {
        var track = new WavedBar().Track(new WavedBar().Cameras(1280, 720, 0)[0], 10, 0.2);
        Assert.Contains("different cameras", Assert.Throws<BadInputException>(() => BarCalibrator.Solve([track, track], WavedBar.Metres)).Message);
    }

    [Fact]
    public void A_bar_that_only_trembles_is_refused()
    {
        var bar = new WavedBar { Vigour = 0.08 };
        var track = bar.Track(bar.Cameras(1280, 720, 0)[0], 10, 0.2);
        Assert.Contains("hardly move", Assert.Throws<BadInputException>(() => BarCalibrator.CheckTravel(track)).Message);
    }

    [Fact]
    public void A_bar_that_is_waved_in_a_small_space_is_warned_of()
    {
        var bar = new WavedBar { Vigour = 0.3 };
        BarTrack[] tracks = [.. bar.Cameras(1280, 720, 0, 70).Select(camera => BarCalibrator.CheckTravel(bar.Track(camera, 10, 0.2)))];
        Assert.Contains(BarCalibrator.Solve(tracks, WavedBar.Metres).Warnings, warning => warning.Contains("covered too little"));
    }
}
