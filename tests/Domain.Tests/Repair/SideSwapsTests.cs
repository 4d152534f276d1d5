using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Repair;

public class SideSwapsTests
{
    [Theory]
    [InlineData(SwapPart.Body, 20, 10)]
    [InlineData(SwapPart.Legs, 70, 1)]
    [InlineData(SwapPart.Legs, 90, 5)]
    [InlineData(SwapPart.Arms, 30, 8)]
    public void A_stretch_with_its_sides_traded_is_put_back(SwapPart part, double azimuth, int frames)
    {
        var track = Scene.Film(Performance.Walk(), new() { AzimuthDegrees = azimuth }).Track;
        var muddled = track.Part(0, track.FrameCount);
        for (var frame = 33; frame < 33 + frames; frame++)
        {
            SideSwaps.Swap(muddled, frame, SideSwaps.Groups[(int)part]);
        }

        AssertSamePlaces(track, SideSwaps.Repair(muddled, new()));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    [InlineData(120)]
    public void Legs_that_cross_in_a_side_view_are_left_alone(double rate)
    {
        var track = Scene.Film(Performance.Walk(), new() { AzimuthDegrees = 90, FramesPerSecond = rate }).Track;
        AssertSamePlaces(track, SideSwaps.Repair(track, new()));
    }

    private static void AssertSamePlaces(Track expected, Track actual) => Assert.All(Enumerable.Range(0, expected.FrameCount), frame =>
        Assert.Equal(Track.Keypoints.Select(keypoint => expected[frame, keypoint].X), Track.Keypoints.Select(keypoint => actual[frame, keypoint].X)));
}
