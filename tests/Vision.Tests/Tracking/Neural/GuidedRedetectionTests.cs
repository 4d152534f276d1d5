using MocapWeb.Domain.Geometry;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

public sealed class GuidedRedetectionTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public async Task Other_views_bring_back_lost_frames_and_turn_the_tracker_to_their_performer()
    {
        var scene = Scene.Film(Performance.Squat(1), Small with { AzimuthDegrees = 0 });
        var behind = scene.Truth.Moved(new Vec3(1.3, 0, -1));
        var input = new TrackerInput(await VideoSource.OpenAsync(await scratch.FilmAsync(scene.Truth, behind))) { WantsBystanders = true };
        ITracker tracker = new NeuralTracker();
        var found = await tracker.TrackAsync(input, null, default);
        var expected = Domain.Motions.Reprojection.Expected(behind, behind.Views[0]);

        var unchanged = await tracker.TrackAgainAsync(input, found, scene.Track, default);
        var turned = (await tracker.TrackAgainAsync(input, found, expected, default))!;
        Enumerable.Range(5, 6).ToList().ForEach(frame => found.Frame(frame).Clear());
        var regained = (await tracker.TrackAgainAsync(input, found, scene.Track, default))!;

        Assert.Null(unchanged);
        Assert.All(turned.Frames(), frame =>
            Assert.InRange(turned.Error(new(behind with { Views = [behind.Views[0] with { Track = expected }] }), frame), 0, 0.06));
        Assert.All(turned.Frames(), frame => Assert.InRange(Assert.Single(turned.Bystanders).Error(scene, frame), 0, 0.06));
        Assert.All(regained.Frames(), frame => Assert.InRange(regained.Error(scene, frame), 0, 0.06));
    }

    public void Dispose() => scratch.Dispose();
}
