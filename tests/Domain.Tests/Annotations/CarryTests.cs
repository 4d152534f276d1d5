using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Corrections;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Annotations;

public sealed class CarryTests
{
    private static readonly Track Tracked = Scene.Film(Performance.Squat(), new() { Noise = 0 }).Track;

    [Fact]
    public void A_carry_moves_the_hand_over_its_frames_and_fades_beyond_them_also_in_a_stretch_without_the_drag()
    {
        var drag = Drag(50, pixels: 30, 30, 70);

        Assert.All(Enumerable.Range(30, 41), frame => Assert.Equal(30, Shift([drag], frame), 0.01));
        Assert.Equal(30, Shift([drag], 65, keypoint: Keypoint.LeftIndex), 0.01);
        Assert.InRange(Shift([drag], 73), 10, 28);
        Assert.Equal(0, Shift([drag], 80));
        Assert.Equal(30, Shift([drag], 66, firstFrame: 60), 0.01);
    }

    [Fact]
    public void A_carry_yields_to_the_next_drag_of_its_joint_and_never_passes_it()
    {
        JointDrag first = Drag(30, pixels: 30, 10, 90), carried = Drag(60, pixels: -20, 35, 64), alone = Drag(60, pixels: -20, 60, 60);

        Assert.Equal(30, Shift([first, carried], 36), 1.0);
        Assert.Equal(-20, Shift([first, carried], 54), 1.0);
        Assert.Equal(0, Shift([first, carried], 80));
        Assert.Equal(30, Shift([first, alone], 45), 1.0);
        Assert.InRange(Shift([first, alone], 59), -22, -15);
        Assert.Equal((10, 59), first.Carry!.Between(first, [first, alone]) is var part ? (part.FirstFrame, part.LastFrame) : default);
    }

    private static JointDrag Drag(int frame, float pixels, int first, int last) => new()
    {
        Frame = frame,
        Joint = Joint.LeftHand,
        X = Tracked[frame, Keypoint.LeftHand].X + pixels,
        Y = Tracked[frame, Keypoint.LeftHand].Y,
        Carry = new(first, [.. Enumerable.Range(first, last - first + 1).Select(other =>
            new CarriedPlace((other - frame) / 30f, Tracked[other, Keypoint.LeftHand].X + pixels, Tracked[other, Keypoint.LeftHand].Y))]),
    };

    private static float Shift(Annotation[] annotations, int frame, int firstFrame = 0, Keypoint keypoint = Keypoint.LeftHand)
    {
        var stretch = Tracked.Part(firstFrame, Tracked.FrameCount - firstFrame);
        var corrected = new TrackCorrections(new()).Apply(stretch, firstFrame, annotations, new(() => new(Tracked))).Track;
        return corrected[frame - firstFrame, keypoint].X - Tracked[frame, keypoint].X;
    }
}
