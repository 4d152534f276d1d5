namespace MocapWeb.Domain.Annotations;

/// <summary>Left and right are the wrong way round over a range of frames. Where two overlap, they cancel.</summary>
internal sealed record SideSwap : Annotation
{
    /// <summary>Included in the range.</summary>
    public required int LastFrame { get; init; }

    public required SwapPart Part { get; init; }

    internal override int Last => LastFrame;

    internal override Annotation Retimed(Func<int, int> frameOf) => this with { Frame = frameOf(Frame), LastFrame = frameOf(LastFrame) };

    public override bool Overrules(Annotation earlier) => false;
}

public enum SwapPart
{
    Body,
    Legs,
    Arms,
}
