using System.ComponentModel;
using MocapWeb.Api.Schemas;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Api.Marking;

[Description("What the keyframe tracker asks to have marked in one view. Places are pixels of the upright source video.")]
internal sealed record MarkingResource(
    int View,
    int Width,
    int Height,
    [property: Description("What is still to be marked before there can be a motion, as a sentence; null once there is enough.")] string? Need,
    [property: Description("How many frames must be marked, at the least.")] int NeededFrames,
    [property: Description("Whether the guesses are carried from marked frames. Until one has all its joints, they are a standing figure.")]
    bool IsCarried,
    [property: Description("The most telling first.")] FrameToMark[] Frames)
{
    public static MarkingResource Of(int view, ShapeFile shapes, MarkedFrames marks) => new(
        view, shapes.Summary.Width, shapes.Summary.Height, marks.Need, marks.NeededCount, marks.CanCarry,
        [.. shapes.Summary.Suggested.Select(suggested => FrameToMark.Of(suggested, shapes, marks))]);
}

internal sealed record FrameToMark(
    int Frame,
    [property: Description("A time at which the preview shows this frame.")] double Seconds,
    [property: Description("The share of the take that this frame and those before it stand for.")] double ShareSoFar,
    [property: Description("The x and y of the figure's middle."), Tuple(2)] double[] Centre,
    double FigureHeight,
    [property: Description("The best guess so far at each joint's x and y, by its name."), Tuple(2)] Dictionary<string, double[]> Guess)
{
    public static FrameToMark Of(SuggestedFrame suggested, ShapeFile shapes, MarkedFrames marks)
    {
        const double LastFrameSeconds = 0.001;
        var (frame, times, window) = (suggested.Frame, shapes.Times, shapes.Windows[suggested.Frame]);
        static double[] Rounded(System.Numerics.Vector2 place) => [Math.Round(place.X, 1), Math.Round(place.Y, 1)];
        return new(
            frame,
            frame + 1 < times.Count ? (times[frame] + times[frame + 1]) / 2 : times[frame] + LastFrameSeconds,
            Math.Round(suggested.ShareSoFar, 3),
            Rounded(window.ToPicture(new(FigureWindow.Side / 2))),
            Math.Round(window.Scale.Y * FigureWindow.FigureHeight, 1),
            Stick.Joints.Zip(marks.Guess(frame)).ToDictionary(pair => pair.First.ToString(), pair => Rounded(pair.Second)));
    }
}
