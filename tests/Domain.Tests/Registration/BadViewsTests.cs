using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Registration;

public class BadViewsTests
{
    private static readonly Scene Three = Jumps.Film(Jumps.Second, new() { AzimuthDegrees = 120 });
    private static readonly Track Walk = Scene.Film(Performance.Walk()).Track;

    [Fact]
    public void Different_events_are_refused_by_name() => new[] { Three.Track, Walk }.Refuses(
        @"^View 2 \(b.mp4\) shares no stretch of movement with view 1 \(a.mp4\): they show different events", new() { Views = [new("a.mp4"), new("b.mp4")] });

    [Fact]
    public void The_same_video_twice_is_refused_even_if_trimmed() =>
        new[] { Walk, Walk.At([.. Walk.Times.Take(60)], offsetSeconds: -0.5) }.Refuses("^View 2 is the same video as view 1");

    [Fact]
    public void Views_that_do_not_overlap_are_refused() => Scene
        .FilmFrom(Performance.Jump(), new Filming { Seconds = 1.1 }, Jumps.Second with { StartSeconds = 1.3 }).Tracks.Refuses(
            "^View 2 .*do not overlap in time");

    [Theory]
    [InlineData(60, "does not overlap view 1 in time at the offset given, 60 s")]
    [InlineData(-0.4, "does not agree with view 1 at the offset given")]
    public void A_wrong_offset_is_refused(double seconds, string words) =>
        Three.Tracks[..2].Refuses(words, new() { Views = [new(), new(OffsetSeconds: seconds)] });

    [Fact]
    public void A_calibration_of_another_number_of_cameras_is_refused() =>
        Three.Tracks[..2].Refuses("has 3 cameras, but the take has 2 views", new() { Calibration = Rig.Of(Three.Truth) });

    [Fact]
    public void A_calibration_in_another_order_is_refused() =>
        Three.Tracks.Reverse().ToArray().Refuses("^The calibration does not fit view 1 and view", new() { Calibration = Rig.Of(Three.Truth) });

    [Fact]
    public void The_first_view_is_not_left_out_if_the_range_is_in_it() =>
        new[] { Walk, Three.Tracks[1], Three.Tracks[2] }.Refuses("shares no stretch of movement with view 1", new() { Footage = new() { StartSeconds = 1 } });

    [Fact]
    public void An_annotation_on_a_view_that_could_not_be_tracked_does_not_fail_the_take()
    {
        var click = new DepthClick { View = 2, Frame = 40, Bone = Joint.LeftArm, Direction = DepthDirection.Away };

        var motion = new[] { Three.Tracks[0], Three.Tracks[1], Track.Refusal("It moves.", "") }.Solve(new() { Annotations = [click] });

        Assert.Equal("View 3: It moves. That view is left out.", motion.Warnings[0]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void One_bad_view_among_three_is_left_out_with_a_warning(int bad)
    {
        var tracks = Three.Tracks;
        tracks[bad] = Walk;

        var motion = tracks.Solve();

        Assert.Equal(Enumerable.Range(0, 3).Except([bad]), motion.Views.Select(view => view.Index));
        Assert.Equal(motion.Views[0].VideoTimes, motion.Times);
        Assert.Single(motion.Warnings, warning =>
            warning.StartsWith($"View {bad + 1} ", StringComparison.Ordinal) && warning.EndsWith("left out.", StringComparison.Ordinal));
    }
}
