using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Annotations;

/// <summary>Where a joint really is in one frame, in pixels of the upright source video.</summary>
public sealed record JointDrag : Annotation
{
    public required Joint Joint { get; init; }

    public required double X { get; init; }

    public required double Y { get; init; }

    /// <summary>Whether the same correction applies wherever that half of the body looks as it does here.</summary>
    public bool LookAlikes { get; init; }

    /// <summary>Worked out from the video by <see cref="Carries"/>, and no part of what is said or stored.</summary>
    internal Carry? Carry { get; init; }

    public override bool Overrules(Annotation earlier) =>
        earlier is JointDrag other && (other.View, other.Frame, other.Joint) == (View, Frame, Joint) && (other.X, other.Y) != (X, Y);

    public override void CheckAgainst(IReadOnlyList<(int Width, int Height, int FrameCount)> views)
    {
        // A joint may lie out of the picture, though not by more than the picture's own size.
        base.CheckAgainst(views);
        Require("x", X, -views[View].Width, 2 * views[View].Width);
        Require("y", Y, -views[View].Height, 2 * views[View].Height);
    }
}
