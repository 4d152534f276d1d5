using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Corrections;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Annotations;

public sealed class FacingTests
{
    private static readonly Filming Behind = new() { AzimuthDegrees = 170, FramesPerSecond = 15 };

    [Fact]
    public void A_back_that_was_taken_for_a_front_is_turned_round()
    {
        var squat = Scene.Film(Performance.Squat(2), Behind);
        var track = Mistaken(squat.Track);

        var turnedMm = Score.Of(track.Solve(new Facing { Frame = 0, Direction = FacingDirection.Away }), squat.Truth).PaMm;

        Assert.InRange(turnedMm, 0, 50);
        Assert.InRange(Score.Of(track.Solve(), squat.Truth).PaMm, 1.5 * turnedMm, 1000);
    }

    [Fact]
    public void A_facing_holds_from_its_frame_until_the_next_in_time_and_leaves_alone_what_agrees()
    {
        var truth = Scene.Film(Performance.Squat(2), Behind).Track;
        var track = Mistaken(truth);
        Annotation[] facings =
            [new Facing { Frame = 120, Direction = FacingDirection.Auto }, new Facing { Frame = 110, Direction = FacingDirection.Away }];

        FacingCorrections.Apply(track, firstFrame: 100, facings);

        var frames = Enumerable.Range(0, track.FrameCount);
        Assert.Equal(Enumerable.Range(10, 10), frames.Where(frame => track[frame, Keypoint.LeftHand].X == truth[frame, Keypoint.LeftHand].X));
        var settled = track.Part(0, track.FrameCount);
        FacingCorrections.Apply(settled, firstFrame: 100, facings);
        Assert.All(frames, frame => Assert.Equal(track.Frame(frame).ToArray(), settled.Frame(frame).ToArray()));
    }

    [Fact]
    public void A_body_in_profile_can_be_made_to_face_the_other_way()
    {
        var standing = Scene.Film(Performance.Squat(0.2), Behind with { AzimuthDegrees = 90 }).Track;
        double Gaze(FacingDirection direction) => standing.Solve(new Facing { Frame = 0, Direction = direction }) is var motion
            ? motion.Pixel(0, Joint.LeftToeBase).X - motion.Pixel(0, Joint.LeftFoot).X
            : 0;

        Assert.True(Gaze(FacingDirection.Left) < 0);
        Assert.True(Gaze(FacingDirection.Right) > 0);
    }

    private static Track Mistaken(Track truth)
    {
        var track = truth.Part(0, truth.FrameCount);
        Enumerable.Range(0, track.FrameCount).ToList().ForEach(frame => SideSwaps.Swap(track, frame, SideSwaps.Groups[(int)SwapPart.Body]));
        return track;
    }
}
