using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bars;
using MocapWeb.Vision.Matching.Drags;
using MocapWeb.Vision.Propagation;
using MocapWeb.Vision.ReferenceBar;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Keyframes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Tracking.Silhouettes;
using MocapWeb.Vision.Video;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests;

/// <summary>Options that are given to a stage reach the code deep inside it, so that they can be swept.</summary>
public sealed class OptionsTests : IDisposable
{
    private readonly Scene scene = Scene.Film(Performance.Walk(1), Small);
    private readonly Scratch scratch = new();

    [Fact]
    public async Task The_neural_tracker_passes_on_those_of_detection_and_of_the_background()
    {
        ITracker tracker = new NeuralTracker
        {
            Options = new() { Detection = new() { HiddenConfidence = 1 }, Background = new() { MostPairs = 3 } },
        };

        var track = await tracker.TrackAsync(new(await FilmAsync()), null, default);

        Assert.Single(track.Frame(5).ToArray().Select(point => point.Confidence).Distinct());
        Assert.Equal(3, track.Background![5]!.Points.Length);
    }

    [Fact]
    public async Task The_silhouette_tracker_finds_nobody_if_a_figure_must_fill_the_picture()
    {
        var tracker = new SilhouetteTracker { Options = new() { Segmentation = new() { Masks = new() { LeastSide = 0.7 } } } };

        await RefusedAsync("No figure stands out", async () => await tracker.TrackAsync(new(await FilmAsync())));
    }

    [Fact]
    public async Task The_keyframe_tracker_sees_no_motion_if_every_change_is_noise()
    {
        var tracker = new KeyframeTracker { Options = new() { Features = new() { NoiseLevels = 255 } } };

        await RefusedAsync("Nothing moves", async () => await tracker.TrackAsync(new(await FilmAsync()), null, default));
    }

    [Fact]
    public async Task A_drag_is_propagated_no_further_than_its_reach()
    {
        var knee = scene.Track[7, Keypoint.LeftLeg];
        var drag = new JointDrag { Frame = 7, Joint = Joint.LeftLeg, X = knee.X, Y = knee.Y };
        var lenient = new PropagationOptions { ReachFrames = 1, LeastQuality = 0, LeastLikeness = 0, MostSigmaSteps = 99 };

        var carry = Assert.Single(await DragCarrier.CarryAsync(await FilmAsync(), scene.Track, [drag], lenient, default));

        Assert.Equal((6, 8), (carry.FirstFrame, carry.LastFrame));
    }

    [Fact]
    public async Task The_bar_is_not_found_if_no_colour_is_vivid_enough()
    {
        var bar = new WavedBar(5) { Colours = (0x20D040, 0xF020C0) };
        await BarVideo.WriteAsync(bar, bar.Cameras(640, 480, 0)[0], 1.6, scratch["bar.mp4"]);
        var source = await VideoSource.OpenAsync(scratch["bar.mp4"]);

        await RefusedAsync("were not found", () => BarFinder.FindAsync(source, new() { LeastChroma = 256 }, null, default));
    }

    public void Dispose() => scratch.Dispose();

    private static async Task RefusedAsync(string words, Func<Task> run) =>
        Assert.Contains(words, (await Assert.ThrowsAsync<BadInputException>(run)).Message, StringComparison.Ordinal);

    private async Task<VideoSource> FilmAsync() => await VideoSource.OpenAsync(await scratch.FilmAsync(scene.Truth));
}
