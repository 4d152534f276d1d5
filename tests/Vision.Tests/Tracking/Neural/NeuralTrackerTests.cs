using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

public sealed class NeuralTrackerTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(Preset.Balanced)]
    [InlineData(Preset.Best)]
    public async Task Keypoints_lie_within_three_percent_of_the_height_in_every_frame(Preset preset)
    {
        var (scene, shares) = (Scene.Film(Performance.Walk(0.8), Small), new List<double>());

        var track = await TrackAsync(await scratch.FilmAsync(scene.Truth), new() { Preset = preset }, new Reports(shares.Add));

        Assert.Equal(scene.Truth.Times, track.Times, (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.All(track.Frames(), frame => Assert.InRange(track.Error(scene, frame), 0, 0.03));
        Assert.True(track[5, Keypoint.LeftHand].SpreadPixels > 0);
        Assert.Equal([.. shares.SkipLast(1).Order(), 1], shares);
    }

    [Fact]
    public async Task Points_about_the_hips_follow_the_axes_of_a_rolled_picture()
    {
        var scene = Scene.Film(Performance.Squat(0.4), Small with { RollDegrees = 40 });

        var track = await TrackAsync(await scratch.FilmAsync(scene.Truth));

        foreach (var keypoint in new[] { Keypoint.LeftArm, Keypoint.RightArm, Keypoint.LeftFoot, Keypoint.RightFoot })
        {
            Assert.InRange(Vector3.Distance(track[3, keypoint].AboutHips, scene.Track[3, keypoint].AboutHips), 0, 0.25);
        }

        Assert.True(track[3, Keypoint.LeftArm].AboutHips.Z < track[3, Keypoint.RightArm].AboutHips.Z, "The left shoulder is the nearer.");
    }

    [Fact]
    public async Task Joints_outside_the_picture_are_unseen_and_hidden_ones_are_doubted()
    {
        await scratch.FilmAsync(Scene.Film(Performance.Squat(0.3), Small with { AzimuthDegrees = 90 }).Truth);

        var track = await TrackAsync(await scratch.MakeAsync("legless.mp4", "-i scene.mp4 -vf crop=480:170:0:0"));

        Assert.Equal(0, track[2, Keypoint.LeftFoot].Confidence);
        Assert.InRange(track[2, Keypoint.LeftForeArm].Confidence, 0.8, 1);
        Assert.InRange(track[2, Keypoint.RightForeArm].Confidence, 0.01, 0.5);
    }

    [Fact]
    public async Task An_empty_room_is_refused()
    {
        var path = await scratch.FilmAsync(Scene.Film(Performance.Walk(1), Small).Truth.ShownWhen(_ => false));

        Assert.Contains("Nobody", (await Assert.ThrowsAsync<BadInputException>(() => TrackAsync(path))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Cancelling_stops_at_the_next_frame()
    {
        var source = await VideoSource.OpenAsync(await scratch.FilmAsync(Scene.Film(Performance.Walk(1), Small).Truth));
        using var cancellation = new CancellationTokenSource();
        var frames = 0;

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => NeuralTracker.TrackAsync(
            source, new Reports(_ => (++frames == 2 ? cancellation : null)?.Cancel()), cancellation.Token));

        Assert.Equal(2, frames);
    }

    public void Dispose() => scratch.Dispose();
}
