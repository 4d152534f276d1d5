using MocapWeb.Domain;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

public sealed class MultiPersonTests : IDisposable
{
    /// <summary>In heights: on the right person, however well.</summary>
    private const double OnThePerson = 0.08;

    private readonly Scratch scratch = new();

    [Fact]
    public async Task Someone_who_comes_and_goes_is_seen_in_exactly_the_frames_that_show_them()
    {
        var scene = Scene.Film(Performance.Walk(3), Small with { FramesPerSecond = 10 });
        var motion = scene.Truth.ShownWhen(frame => frame is (>= 4 and < 11) or (>= 19 and < 26));

        var track = await TrackAsync(await scratch.FilmAsync(motion));

        Assert.Equal(motion.Observed, track.Frames().Select(track.ShowsPerson));
    }

    [Fact]
    public async Task A_small_figure_that_is_found_late_is_followed_back_to_its_first_frame()
    {
        var scene = Scene.Film(Performance.Squat(2.5), Small with { Width = 160, Height = 160, FramesPerSecond = 8, AzimuthDegrees = 20 });
        await scratch.FilmAsync(scene.Truth.ShownWhen(frame => frame > 0));

        var track = await TrackAsync(await scratch.MakeAsync("far.mp4", "-i scene.mp4 -vf pad=1280:720:900:400:0xB0B0B0 -preset ultrafast"));

        Assert.False(track.ShowsPerson(0));
        Assert.All(track.Frames().Skip(1), frame => Assert.InRange(track.Error(scene, frame, 900, 400), 0, OnThePerson));
    }

    [Fact]
    public async Task A_small_figure_in_4K_is_measured_in_the_pixels_of_the_source()
    {
        var scene = Scene.Film(Performance.Squat(0.2), Small with { Width = 360, Height = 360, AzimuthDegrees = 20 });
        await scratch.FilmAsync(scene.Truth);

        var track = await TrackAsync(await scratch.MakeAsync("4k.mp4", "-i scene.mp4 -vf pad=3840:2160:2500:900:0xB0B0B0 -preset ultrafast"));

        Assert.Equal((3840, 2160), (track.Width, track.Height));
        Assert.All(track.Frames(), frame => Assert.InRange(track.Error(scene, frame, 2500, 900), 0, 0.03));
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(-0.6)]
    public async Task The_performer_is_kept_while_someone_walks_past(double metresInFront)
    {
        var filming = Small with { AzimuthDegrees = 0 };
        var scene = Scene.Film(Performance.Squat(3), filming);
        var passer = Scene.Film(Performance.Walk(3), filming).Truth.Moved(new Vec3(-1.5, 0, metresInFront), turnDegrees: 90);

        var track = await TrackAsync(await scratch.FilmAsync(scene.Truth, passer.ShownWhen(frame => frame is > 3 and < 42)));

        var clear = track.Frames().Where(frame => Math.Abs(passer.Poses[frame].HipsPosition.X) > 0.45);
        Assert.All(clear, frame => Assert.InRange(track.Error(scene, frame), 0, OnThePerson));
    }

    [Fact]
    public async Task A_performer_who_enters_after_a_bystander_is_followed_from_their_entrance()
    {
        var scene = Scene.Film(Performance.Squat(2.4), Small with { AzimuthDegrees = 0 });
        var bystander = scene.Truth.Moved(new Vec3(1.8, 0, -1.5));

        var track = await TrackAsync(await scratch.FilmAsync(scene.Truth.ShownWhen(frame => frame >= 10), bystander));

        Assert.DoesNotContain(track.Frames().Take(10), track.ShowsPerson);
        Assert.All(track.Frames().Skip(10), frame => Assert.InRange(track.Error(scene, frame), 0, OnThePerson));
    }

    [Fact]
    public async Task A_picked_person_is_followed_before_and_after_the_pick_in_place_of_a_more_prominent_one()
    {
        var scene = Scene.Film(Performance.Squat(1.2), Small with { AzimuthDegrees = 0 });
        var path = await scratch.FilmAsync(scene.Truth, scene.Truth.Moved(new Vec3(1.3, 0, -1)));
        var usual = await TrackAsync(path);
        var hips = scene.Truth.Views[0].Cameras[9].Project(scene.Truth.Poses[9].HipsPosition + new Vec3(1.3, 0, -1));

        var picked = await PickAsync(new(hips.X, hips.Y, Seconds: 0.6));

        Assert.All(usual.Frames(), frame => Assert.InRange(usual.Error(scene, frame), 0, OnThePerson));
        Assert.All(picked.Frames(), frame => Assert.InRange(picked[frame, Keypoint.LeftUpLeg].X - hips.X, -25, 25));
        Assert.Contains("at the point 5,5", (await Assert.ThrowsAsync<BadInputException>(() => PickAsync(new(5, 5)))).Message, StringComparison.Ordinal);

        async Task<Track> PickAsync(PersonPick pick) => await NeuralTracker.TrackAsync(await VideoSource.OpenAsync(path, new() { Person = pick }));
    }

    public void Dispose() => scratch.Dispose();
}
