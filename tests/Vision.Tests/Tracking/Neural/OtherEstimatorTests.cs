using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;
using static MocapWeb.Domain.Tracks.Keypoint;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

/// <summary>The whole neural tracker around a network that it was not written for.</summary>
public sealed class OtherEstimatorTests : IDisposable
{
    private static readonly Keypoint[] NotInCoco =
        [LeftHeel, RightHeel, LeftToe, RightToe, LeftIndex, RightIndex, LeftPinky, RightPinky, LeftThumb, RightThumb];

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData]
    [InlineData(LeftEye, RightEye, LeftEar, RightEar)]
    public async Task Seventeen_points_or_fewer_are_flip_averaged_and_interpolated_over_skipped_frames(params Keypoint[] lacking)
    {
        var scene = Scene.Film(Performance.Squat(0.5), Small with { FramesPerSecond = 60 });
        var estimator = new CocoEstimator(lacking);
        ITracker tracker = new NeuralTracker { Estimator = _ => estimator };

        var track = await tracker.TrackAsync(new(await VideoSource.OpenAsync(await scratch.FilmAsync(scene.Truth))), null, default);

        // Two passes a frame, were none skipped.
        Assert.InRange(estimator.Passes, 2, 1.5 * track.FrameCount);
        Assert.All(track.Frames(), frame =>
        {
            Assert.Equal(Track.Keypoints.Except([.. NotInCoco, .. lacking]), Track.Keypoints.Where(keypoint => track[frame, keypoint].Seen));
            Assert.All(track.Frame(frame).ToArray(), point => Assert.Equal(Vector3.Zero, point.AboutHips));
            Assert.True(track[frame, LeftHand].SpreadPixels > 0);
            Assert.InRange(SeenError(track, scene.Track, frame), 0, 0.03);
        });
    }

    [Fact]
    public async Task Seventeen_points_keep_two_people_apart_and_bring_back_lost_frames()
    {
        var scene = Scene.Film(Performance.Squat(1), Small with { AzimuthDegrees = 0 });
        var path = await scratch.FilmAsync(scene.Truth, scene.Truth.Moved(new Vec3(1.3, 0, -1)));
        var input = new TrackerInput(await VideoSource.OpenAsync(path)) { WantsBystanders = true };
        ITracker tracker = new NeuralTracker { Estimator = _ => new CocoEstimator() };

        var found = await tracker.TrackAsync(input, null, default);
        Enumerable.Range(5, 6).ToList().ForEach(frame => found.Frame(frame).Clear());
        var regained = (await tracker.TrackAgainAsync(input, found, scene.Track, default))!;

        Assert.True(Assert.Single(found.Bystanders)[0, LeftUpLeg].X > found[0, LeftUpLeg].X + 30);
        Assert.All(regained.Frames(), frame => Assert.InRange(SeenError(regained, scene.Track, frame), 0, 0.06));
        Assert.DoesNotContain(regained.Frames(), frame => regained[frame, LeftToe].Seen);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>The median over the seen points, in the figure's heights.</summary>
    private static double SeenError(Track track, Track truth, int frame)
    {
        var exact = truth.Frame(frame).ToArray();
        double[] errors = [.. track.Frame(frame).ToArray().Zip(exact).Where(pair => pair.First.Seen)
            .Select(pair => double.Hypot(pair.First.X - pair.Second.X, pair.First.Y - pair.Second.Y)).Order()];
        return errors[errors.Length / 2] / (exact.Max(point => point.Y) - exact.Min(point => point.Y));
    }
}
