using MocapWeb.Bench;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Tests;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Tracking.Silhouettes;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Tracking.Silhouettes;

public sealed class SilhouetteTrackerTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Legs_keep_their_identity_as_they_cross_and_occlusion_reasoning_is_what_finds_them()
    {
        var walk = await Filmed.OfAsync(scratch, Performance.Walk(2.4), azimuthDegrees: 90);

        var score = LimbScore.Of(await Filmed.TrackAsync(walk.Path), walk.Scene.Track);
        var unoccluded = new SilhouetteTracker { Options = new() { Sequence = new() { Fitting = new() { ReasonsAboutOcclusion = false } } } };
        var plain = LimbScore.Of(await unoccluded.TrackAsync(await walk.InputAsync()), walk.Scene.Track);

        Assert.InRange(score.ErrorPercent, 0, 3);
        Assert.Equal(0, score.CrossedPercent);
        Assert.InRange(score.ErrorPercent / plain.ErrorPercent, 0, 0.7);
    }

    [Theory]
    [InlineData(0.7f)]
    [InlineData(1.3f)]
    public async Task Belief_propagation_recovers_the_pose_from_a_model_of_the_wrong_size(float scale)
    {
        var walk = await Filmed.OfAsync(scratch, Performance.Walk(2), azimuthDegrees: -45);

        var (before, after, found, _) = await SilhouetteTrials.RecoverAsync(walk.Scene, walk.Path, MathF.PI / 4, scale);

        Assert.True(before > 7);
        Assert.InRange(after, 0, 3.5);
        Assert.InRange(found, 0.94, 1.06);
    }

    [Fact]
    public async Task Someone_who_never_leaves_their_place_is_followed_from_the_first_frame_and_alike_each_time()
    {
        var squat = await Filmed.OfAsync(scratch, Performance.Squat(2), azimuthDegrees: 40);

        var (track, again) = (await Filmed.TrackAsync(squat.Path), await Filmed.TrackAsync(squat.Path));

        Assert.All(track.Frames(), frame => Assert.True(track.ShowsPerson(frame)));
        Assert.True(LimbScore.Of(track, squat.Scene.Track) is { ErrorPercent: < 3, IsMirrored: false });
        Assert.All(track.Frames(), frame => Assert.Equal(track.Frame(frame).ToArray(), again.Frame(frame).ToArray()));
    }

    [Fact]
    public async Task Other_views_tell_the_back_from_the_front_which_one_silhouette_cannot()
    {
        var squat = await Filmed.OfAsync(scratch, Performance.Squat(2), azimuthDegrees: 160);
        var rough = Scene.Film(Performance.Squat(2), Filmed.Small with { AzimuthDegrees = 160, Noise = 3 }).Track;

        var alone = await Filmed.TrackAsync(squat.Path);
        var guided = await new SilhouetteTracker().TrackAgainAsync(await squat.InputAsync(), alone, rough);

        Assert.True(LimbScore.Of(alone, squat.Scene.Track).IsMirrored);
        Assert.True(LimbScore.Of(guided!, squat.Scene.Track) is { ErrorPercent: < 3, IsMirrored: false });
    }

    [Fact]
    public async Task Nobody_is_seen_while_the_performer_is_away_and_hidden_wrists_are_trusted_less()
    {
        var walk = Scene.Film(Performance.Walk(3), Filmed.Small with { AzimuthDegrees = 90 });
        static bool IsThere(int frame) => frame is >= 8 and < 30 or >= 38;

        var track = await Filmed.TrackAsync(await scratch.FilmAsync(walk.Truth.ShownWhen(IsThere)));

        Assert.Equal(track.Frames().Select(IsThere), track.Frames().Select(track.ShowsPerson));
        var byReach = track.Frames().Where(IsThere)
            .OrderBy(frame => Math.Abs(walk.Track[frame, Keypoint.LeftHand].X - walk.Track[frame, Keypoint.RightHand].X)).ToArray();
        double Trust(int[] frames) =>
            frames.Average(frame => track[frame, Keypoint.LeftHand].Confidence + track[frame, Keypoint.RightHand].Confidence);
        Assert.True(Trust(byReach[..10]) < 0.7 * Trust(byReach[^10..]));
    }

    [Fact]
    public async Task A_picked_person_is_followed_from_entrance_to_exit_in_place_of_a_larger_one()
    {
        var near = Scene.Film(Performance.Walk(1.5), Filmed.Small with { Width = 320, AzimuthDegrees = 90 }).Truth;
        var far = near.Moved(new(-1.5, 0, -1.6)).ShownWhen(frame => frame is >= 6 and < 25);
        var (path, expected) = (await scratch.FilmAsync(far, bystander: near), Reprojection.Expected(far, far.Views[0]));
        var hip = expected[20, Keypoint.LeftUpLeg];

        var track = await PickAsync(new(hip.X, hip.Y, Seconds: 1));

        Assert.Equal(far.Observed, track.Frames().Select(track.ShowsPerson));
        Assert.InRange(LimbScore.Of(track, expected).ErrorPercent, 0, 5);
        Assert.Contains("at the point 5,5", (await Assert.ThrowsAsync<BadInputException>(() => PickAsync(new(5, 5)))).Message);

        async Task<Track> PickAsync(PersonPick pick) =>
            await new SilhouetteTracker().TrackAsync(new(await VideoSource.OpenAsync(path, new() { Person = pick })));
    }

    /// <summary>
    /// The neural tracker's joints are a model-labelled reference, whose own legs trade places, so the strides are counted instead.
    /// </summary>
    [RealFootageFact]
    public async Task Real_silhouettes_match_their_authors_masks_and_the_neural_trackers_joints()
    {
        var errors = new List<double>();
        foreach (var clip in ((string[])["walk", "run", "jump"]).Select(name => Checkout.PathOf("../shared/data/silhouettes/" + name)))
        {
            var track = await Filmed.TrackAsync(clip + ".avi");
            errors.Add(LimbScore.Of(track, await NeuralTracker.TrackAsync(await VideoSource.OpenAsync(clip + ".avi"))).ErrorPercent);
            Assert.InRange(await SilhouetteTrials.OverlapAsync(clip + ".avi", clip + "-masks.avi"), 0.8, 1);
            Assert.Matches(clip.EndsWith("jump", StringComparison.Ordinal) ? "^$" : "^(LRLRL?|RLRLR?)$", LimbScore.Strides(track));
        }

        Assert.InRange(errors.Average(), 0, 6);
    }
}
