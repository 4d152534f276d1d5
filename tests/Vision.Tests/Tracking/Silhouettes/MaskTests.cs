using MocapWeb.Bench;
using MocapWeb.Domain;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Vision.Tracking.Silhouettes;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Tracking.Silhouettes;

public sealed class MaskTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_cast_shadow_noise_and_a_change_of_exposure_stay_out_of_the_silhouette()
    {
        var random = new Random(1);
        await FilmAsync(Performance.Walk(2), Filmed.Small with { AzimuthDegrees = 80 }, (frame, rgb, mask) =>
        {
            // The shadow is the figure itself, laid flat and sheared from its lowest row.
            var (width, floor) = (Filmed.Small.Width, Array.LastIndexOf(mask, true) / Filmed.Small.Width);
            for (var pixel = 0; pixel < mask.Length; pixel++)
            {
                var below = pixel / width - floor + 3;
                var (x, y) = (pixel % width - 3 * below, floor - 4 * below);
                var light = (!mask[pixel] && below > 0 && x >= 0 && y >= 0 && mask[y * width + x] ? 0.55 : 1) * (1 - 0.005 * frame);
                for (var at = 3 * pixel; at < 3 * pixel + 3; at++)
                {
                    rgb[at] = (byte)Math.Clamp(rgb[at] * light + random.Next(-7, 8), 0, 255);
                }
            }
        });

        Assert.InRange(await SilhouetteTrials.OverlapAsync(scratch["scene.mp4"], scratch["masks.mp4"]), 0.8, 1);
    }

    [Fact]
    public async Task A_mask_video_of_any_size_and_rate_serves_a_moving_camera_and_a_trimmed_take()
    {
        var filming = Filmed.Small with { AzimuthDegrees = 80, Steer = seconds => (-4 * seconds, 0, 1) };
        var scene = await FilmAsync(Performance.Walk(2), filming);
        var masks = await scratch.MakeAsync("other.mkv", "-r 7 -i masks.mp4 -vf scale=480:360,negate");
        var trimmed = await VideoSource.OpenAsync(scratch["scene.mp4"], new() { StartSeconds = 0.5 });

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => Filmed.TrackAsync(scratch["scene.mp4"]));
        var track = await new SilhouetteTracker().TrackAsync(new(trimmed) { SideFiles = new Dictionary<string, string> { ["mask"] = masks } });

        Assert.Matches("^The camera moves .* bring a mask video", refusal.Message);
        var truth = track.WithoutSightings();
        for (var frame = 0; frame < truth.FrameCount; frame++)
        {
            scene.Track.Frame(frame + 10).CopyTo(truth.Frame(frame));
        }

        Assert.InRange(LimbScore.Of(track, truth).ErrorPercent, 0, 4);
    }

    [Fact]
    public async Task A_clean_background_finds_a_figure_that_never_moves()
    {
        var scene = Scene.Film(Performance.Squat(0.5), Filmed.Small with { AzimuthDegrees = 10 });
        await CapsuleVideo.WriteAsync(scene.Truth with { Poses = [.. scene.Truth.Poses.Select(_ => scene.Truth.Poses[0])] }, scratch["still.mp4"]);
        await CapsuleVideo.WriteAsync(scene.Truth with { Observed = new bool[scene.Track.FrameCount] }, scratch["empty.mp4"]);
        var picture = await scratch.MakeAsync("clean.jpg", "-i empty.mp4 -frames:v 1 -vf scale=640:480 -q:v 2");

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => Filmed.TrackAsync(scratch["still.mp4"]));
        var track = await Filmed.TrackAsync(scratch["still.mp4"], ("background", picture));

        Assert.Contains("bring a picture of the scene without it", refusal.Message);
        var truth = track.WithoutSightings();
        Enumerable.Range(0, truth.FrameCount).ToList().ForEach(frame => scene.Track.Frame(0).CopyTo(truth.Frame(frame)));
        Assert.InRange(LimbScore.Of(track, truth).ErrorPercent, 0, 4);
    }

    [Theory]
    [InlineData("mask", "aid.mp4", "-i scene.mp4 -frames:v 7", "The mask video has 7 frames, but the video has 10. Make a mask for each frame")]
    [InlineData("mask", "aid.mp4", "-i scene.mp4 -vf transpose", "The mask video has another shape than the video, which is 160 × 120.")]
    [InlineData("mask", "aid.png", "-i scene.mp4 -frames:v 1", "The mask video cannot be used.")]
    [InlineData("mask", "aid.mp4", "-i scene.mp4 -vf lutyuv=y=16", "No figure was found in the mask video.")]
    [InlineData("background", "aid.png", "-i scene.mp4 -frames:v 1 -vf transpose", "The background picture has another shape")]
    [InlineData("background", "aid.png", "-i scene.mp4 -frames:v 1 -vf hflip", "The background picture does not match")]
    [InlineData("background", "aid.mp4", "-i scene.mp4", "The background picture cannot be read.")]
    public async Task An_aid_that_does_not_fit_is_refused_with_its_cause(string kind, string name, string making, string expected)
    {
        var video = await scratch.MakeAsync("scene.mp4", "-f lavfi -i smptebars=size=160x120:rate=10:duration=1");
        var aid = await scratch.MakeAsync(name, making);

        Assert.StartsWith(expected, (await Assert.ThrowsAsync<BadInputException>(() => Filmed.TrackAsync(video, (kind, aid)))).Message);
    }

    /// <summary>Writes a textured body's video, and its true masks as another.</summary>
    private async Task<Scene> FilmAsync(Performance performance, Filming filming, Action<int, byte[], bool[]>? spoil = null)
    {
        var scene = Scene.Film(performance, filming);
        var canvas = new BodyCanvas(new LoftedBody(Stoutness.Slim, scene.Truth.Skeleton, scene.Truth.HeightMetres), filming.Width, filming.Height);
        var (pictures, masks) = (new List<byte[]>(), new List<byte[]>());
        foreach (var (frame, pose) in scene.Truth.Poses.Index())
        {
            canvas.Draw(pose, scene.Truth.Views[0].Cameras[frame]);
            bool[] mask = [.. canvas.Mask.Select(level => level > 0)];
            pictures.Add([.. canvas.Rgb]);
            masks.Add([.. mask.SelectMany(isOn => Enumerable.Repeat((byte)(isOn ? 255 : 0), 3))]);
            spoil?.Invoke(frame, pictures[^1], mask);
        }

        await VideoFile.WriteAsync(scratch["scene.mp4"], filming.Width, filming.Height, scene.Truth.Times, pictures);
        await VideoFile.WriteAsync(scratch["masks.mp4"], filming.Width, filming.Height, scene.Truth.Times, masks);
        return scene;
    }
}
