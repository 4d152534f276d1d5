using MocapWeb.Domain.Annotations;

namespace MocapWeb.Domain.Tests.Annotations;

public sealed class FrameRangeTests
{
    private static readonly FrameRange Range = new(First: 10, Count: 5);

    [Fact]
    public void The_facing_that_holds_at_the_ranges_start_moves_to_its_first_frame()
    {
        int[] frames = [7, 3, 12, 15];
        Annotation[] facings = [.. frames.Select(frame => new Facing { Frame = frame, Direction = FacingDirection.Left })];

        Assert.Equal([0, null, 2, null], Range.Clip(facings).Select(facing => facing?.Frame));
    }

    [Theory]
    [InlineData(0, 0, 9, null, null)]
    [InlineData(0, 0, 10, 0, 0)]
    [InlineData(0, 0, 99, 0, 4)]
    [InlineData(0, 14, 99, 4, 4)]
    [InlineData(0, 15, 99, null, null)]
    [InlineData(1, 0, 99, 0, 99)]
    public void A_run_of_frames_is_cut_to_the_range_in_the_first_view_alone(int view, int first, int last, int? shownFirst, int? shownLast)
    {
        var shown = Range.Clip([new SideSwap { View = view, Frame = first, LastFrame = last, Part = SwapPart.Legs }])[0];

        Assert.Equal((shownFirst, shownLast), (shown?.Frame, shown?.Last));
    }
}
