using System.Numerics;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Domain.ExemplarTracking;

/// <summary>A marked frame, with each of its edge elements tied to the two joints that it lies between.</summary>
internal sealed class EdgeTemplate
{
    /// <summary>In the window's pixels. Anything further from every line is no part of the body.</summary>
    private const float ReachPixels = 0.22f * FigureWindow.FigureHeight;

    /// <summary>An element belongs to what lies this far inside it, which tells an arm's rim from that of the trunk beside it.</summary>
    private const float InsidePixels = 3;

    /// <param name="pose">By <see cref="Stick.Joints"/>, in the window.</param>
    public EdgeTemplate(int frame, EdgeElement[] shape, Vector2[] pose)
    {
        (Frame, Shape, Pose) = (frame, shape, pose);
        Ties = [.. shape.Select(element => Stick.All.Select((_, stick) => Tie(element, stick)).MinBy(Gap)).Where(tie => Gap(tie) < ReachPixels)];
    }

    public int Frame { get; }

    public Vector2[] Pose { get; }

    public EdgeElement[] Shape { get; }

    public EdgeTie[] Ties { get; }

    private static float Gap(EdgeTie tie) => (tie.Offset + InsidePixels * tie.Element.Inward).Length();

    private EdgeTie Tie(EdgeElement element, int stick)
    {
        var (from, line) = (element.Place - Pose[Stick.All[stick].Start], Stick.All[stick].In(Pose));
        var along = Math.Clamp(Vector2.Dot(from, line) / (line.LengthSquared() + 1e-3f), 0, 1);
        return new(element, stick, along, from - along * line);
    }
}

/// <param name="Stick">Its place in <see cref="Marking.Stick.All"/>.</param>
/// <param name="Along">From 0 at that line's start to 1 at its end.</param>
/// <param name="Offset">From that point of the line to the element.</param>
internal readonly record struct EdgeTie(EdgeElement Element, int Stick, float Along, Vector2 Offset);
