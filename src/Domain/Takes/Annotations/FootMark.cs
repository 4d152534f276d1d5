namespace MocapWeb.Domain.Annotations;

/// <summary>A foot stands still, or bears no weight, over a range of frames. Where two overlap, the later counts.</summary>
internal sealed record FootMark : Annotation
{
    /// <summary>Included in the range.</summary>
    public required int LastFrame { get; init; }

    public required Side Foot { get; init; }

    public required FootState State { get; init; }

    internal override int Last => LastFrame;

    internal override Annotation Retimed(Func<int, int> frameOf) => this with { Frame = frameOf(Frame), LastFrame = frameOf(LastFrame) };

    public override bool Overrules(Annotation earlier) =>
        earlier is FootMark other && (other.View, other.Foot) == (View, Foot) && other.State != State && other.Frame >= Frame && other.LastFrame <= LastFrame;
}

public enum Side
{
    Left,
    Right,
}

internal enum FootState
{
    Planted,
    Free,
}
