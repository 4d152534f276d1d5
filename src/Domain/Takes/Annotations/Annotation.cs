namespace MocapWeb.Domain.Annotations;

/// <summary>Something that a person says is true of a take. In a list, a later one overrules an earlier one that it contradicts.</summary>
public abstract record Annotation
{
    private protected Annotation()
    {
    }

    public int View { get; init; }

    /// <summary>Counted from 0; the first frame, where the annotation covers a range.</summary>
    public required int Frame { get; init; }

    internal virtual int Last => Frame;

    /// <summary>Whether the two cannot both be true, so that this one, made later, stands and the other does not.</summary>
    public abstract bool Overrules(Annotation earlier);

    /// <summary>Throws a <see cref="BadInputException"/> that names the field, unless this fits a take.</summary>
    /// <param name="views">Each view's size in pixels and number of frames.</param>
    public virtual void CheckAgainst(IReadOnlyList<(int Width, int Height, int FrameCount)> views)
    {
        Require("view", View, 0, views.Count - 1);
        Require("frame", Frame, 0, views[View].FrameCount - 1);
        Require("lastFrame", Last, Frame, views[View].FrameCount - 1);
    }

    /// <summary>The same annotation with its frames numbered otherwise.</summary>
    internal virtual Annotation Retimed(Func<int, int> frameOf) => this with { Frame = frameOf(Frame) };

    /// <summary>The clicks or drags of a list that nothing after them overrules, in order.</summary>
    internal static T[] Standing<T>(IEnumerable<Annotation> annotations)
        where T : Annotation
    {
        var all = annotations.OfType<T>().Index().ToArray();
        var byFrame = all.ToLookup(entry => entry.Item.Frame);
        return [.. all.Where(entry => !Enumerable.Range(entry.Item.Frame - DepthClick.CoreFrames, 2 * DepthClick.CoreFrames + 1)
            .SelectMany(frame => byFrame[frame])
            .Any(other => other.Index > entry.Index && other.Item.Overrules(entry.Item))).Select(entry => entry.Item)];
    }

    private protected static void Require(string field, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
        {
            throw new BadInputException(FormattableString.Invariant($"\"{field}\" is {value}, but in this take it must be from {least} to {most}."));
        }
    }
}
