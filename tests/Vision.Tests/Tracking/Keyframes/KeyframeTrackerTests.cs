using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Tests;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Tracking.Keyframes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Tracking.Keyframes;

public sealed class KeyframeTrackerTests : IDisposable
{
    private static readonly Filming Small = new() { Width = 320, Height = 240, FramesPerSecond = 15 };

    private readonly Scratch scratch = new();

    [Fact]
    public async Task Marks_on_the_suggested_frames_reach_every_frame_of_a_motion_that_never_repeats_without_the_video()
    {
        var truth = Scene.Film(Performance.Workout(8), Small).Truth;
        var (input, marker) = (await FilmAsync(truth), new ScriptedMarker(truth));
        var (waiting, frames) = (await TrackAsync(input), Suggested());
        File.Delete(input.Video.Path);

        var (track, rough) = (await TrackAsync(input, marker.Mark(frames)), await TrackAsync(input, marker.Mark(frames[..^1])));

        Assert.Contains(
            $"waiting for marks. Mark frames {string.Join(", ", frames)} with the joints LeftArm,", waiting.WaitsFor, StringComparison.Ordinal);
        Assert.InRange(frames.Length, 3, 12);
        Assert.InRange(marker.Errors(track).Average(), 0, 0.012);
        Assert.InRange(marker.Errors(track).Max(), 0, 0.03);
        Assert.Empty(track.Warnings);
        Assert.Contains($"Mark frame {frames[^1]} with", Assert.Single(rough.Warnings), StringComparison.Ordinal);
        Assert.True(track.Frames().Count(frame => track[frame, Keypoint.LeftHand].AboutHips != default) > track.FrameCount / 2);
    }

    [Fact]
    public async Task Legs_that_look_alike_keep_their_sides_as_they_cross_and_an_empty_stretch_shows_nobody()
    {
        var truth = Scene.Film(
            Performance.Walk(4), Small with { Width = 560, AzimuthDegrees = 90, FocalLengthMillimetres = 70, FramesPerSecond = 30 }).Truth;
        var (input, marker) = (await FilmAsync(truth.ShownWhen(frame => frame < 100)), new ScriptedMarker(truth));
        await TrackAsync(input);

        var track = await TrackAsync(input, marker.Mark(Suggested()));

        Assert.Equal(Enumerable.Range(0, 100), track.Frames().Where(track.ShowsPerson));
        Assert.All(Enumerable.Range(0, 100), frame =>
        {
            var stride = marker.PlaceOf(Joint.LeftFoot, frame).X - marker.PlaceOf(Joint.RightFoot, frame).X;
            Assert.True(Math.Abs(stride) < 0.1 * marker.HeightPixels(frame)
                || stride * (track[frame, Keypoint.LeftFoot].X - track[frame, Keypoint.RightFoot].X) > 0);
        });
    }

    [Fact]
    public async Task Too_few_marks_are_named_and_a_frame_that_lacks_a_joint_gets_it_from_the_others()
    {
        var truth = PuppetVideo.OneSquat.Truth;
        var (input, marker) = (await FilmAsync(truth), new ScriptedMarker(truth));
        await TrackAsync(input);
        var (frames, marks) = (Suggested(), marker.Mark(Suggested()));

        var handless = await TrackAsync(input, [.. marks.Where(mark => mark.Joint != Joint.LeftHand)]);
        var sparse = await TrackAsync(input, marker.Mark(frames[..1]));
        var partial = await TrackAsync(input, [.. marks.Where(mark => mark.Joint != Joint.LeftHand || mark.Frame == frames[0])]);

        Assert.Matches(@"^Too few joints are marked: .* lacks LeftHand\. Put a hidden joint where it would be", handless.WaitsFor);
        Assert.Matches($"^Too few frames are marked: .* and 1 has. Mark frames {frames[1]},", sparse.WaitsFor);
        Assert.InRange(marker.Errors(partial).Average(), 0, 0.02);
        await RefusedAsync("\"frame\" is 24", input with { Annotations = [marks[0] with { Frame = 24 }] });
    }

    [Fact]
    public async Task A_moving_camera_needs_a_box_and_with_one_the_figure_is_followed_by_its_colours()
    {
        var truth = Scene.Film(Performance.Squat(2), Small with { Steer = seconds => (10 * seconds - 10, 5 * seconds - 5, 1) }).Truth;
        var (input, marker) = (await FilmAsync(truth), new ScriptedMarker(truth));
        var (hips, height) = (marker.PlaceOf(Joint.Hips, 3), marker.HeightPixels(3));
        var box = new FigureBox(hips.X - 0.25 * height, hips.Y - 0.5 * height, 0.45 * height, 1.05 * height, Seconds: 0.2);

        await RefusedAsync("The camera moves, so motion does not show which is the figure. Draw a box", input);
        await RefusedAsync("No figure was found in the box", await BoxedAsync(input, box with { X = 400 }));
        await RefusedAsync("No figure was found in the box", await BoxedAsync(input, box with { Seconds = 9 }));
        await TrackAsync(input = await BoxedAsync(input, box));

        Assert.InRange(marker.Errors(await TrackAsync(input, marker.Mark(Suggested()))).Average(), 0, 0.02);
    }

    [Theory]
    [InlineData("64x64", 0.3)]
    [InlineData("16x16", 0.1)]
    public async Task A_video_in_which_nothing_moves_asks_for_a_box(string size, double seconds) => await RefusedAsync(
        "Nothing moves in the video, so the figure could not be found. Draw a box",
        new(await VideoSource.OpenAsync(await scratch.MakeAsync(
            "still.mp4", FormattableString.Invariant($"-f lavfi -i color=gray:size={size}:rate=10:duration={seconds}")))));

    [RealFootageFact]
    public async Task A_real_walker_is_followed_from_the_networks_joints_on_a_few_frames()
    {
        var video = await VideoSource.OpenAsync(Checkout.PathOf("../shared/data/truth/walk/video.mp4"), new() { EndSeconds = 2.5 });
        var (network, input) = (await NeuralTracker.TrackAsync(video), new TrackerInput(video) { KeptPath = name => scratch[name] });
        await TrackAsync(input);

        var track = await TrackAsync(input, ScriptedMarker.MarkAs(network, Suggested()));

        Assert.InRange(Suggested().Length, 2, 10);
        Assert.InRange(ScriptedMarker.Differences(track, network).Average(), 0, 0.03);
    }

    public void Dispose() => scratch.Dispose();

    private static Task<Track> TrackAsync(TrackerInput input, params JointDrag[] marks) =>
        new KeyframeTracker().TrackAsync(input with { Annotations = [.. input.Annotations, .. marks] }, null, default);

    private static async Task RefusedAsync(string words, TrackerInput input) =>
        Assert.Contains(words, (await Assert.ThrowsAsync<BadInputException>(() => TrackAsync(input))).Message, StringComparison.Ordinal);

    private static async Task<TrackerInput> BoxedAsync(TrackerInput input, FigureBox box) =>
        input with { Video = await VideoSource.OpenAsync(input.Video.Path, new() { Box = box }) };

    private async Task<TrackerInput> FilmAsync(Motion truth)
    {
        await PuppetVideo.WriteAsync(truth, scratch["puppet.mp4"]);
        return new(await VideoSource.OpenAsync(scratch["puppet.mp4"])) { KeptPath = name => scratch[name] };
    }

    private int[] Suggested()
    {
        using var shapes = ShapeFile.Open(scratch[ShapeFile.Name])!;
        return [.. shapes.Summary.Suggested.Select(suggested => suggested.Frame)];
    }
}
