namespace MocapWeb.Domain.Annotations;

/// <summary>
/// The frames of the first view that a trimmed take keeps. Annotations are stored by footage frame, a numbering that no trim changes,
/// and are shown and solved by the range's own frames, which count from 0. The other views are never trimmed.
/// </summary>
/// <param name="First">The footage frame that is the range's frame 0.</param>
internal readonly record struct FrameRange(int First, int Count = int.MaxValue)
{
    public bool Contains(int footageFrame) => footageFrame >= First && (long)footageFrame - First < Count;

    public Annotation ToFootage(Annotation annotation) => Shift(annotation, First);

    /// <summary>Its frames may lie outside the range.</summary>
    public Annotation FromFootage(Annotation annotation) => Shift(annotation, -First);

    /// <summary>For each annotation, the part that lies in the range, by the range's frames; null if none does.</summary>
    public Annotation?[] Clip(IReadOnlyList<Annotation> byFootageFrame)
    {
        var range = this;

        // A facing holds until the next, so the last one made up to the range's start still counts.
        var facingFrom = byFootageFrame.OfType<Facing>().Where(facing => facing.View == 0 && facing.Frame <= range.First).Max(facing => (int?)facing.Frame);
        return [.. byFootageFrame.Select(annotation =>
            annotation.View != 0 ? annotation
            : range.Contains(Math.Min(Math.Max(annotation.Frame, range.First), annotation.Last)) || (annotation is Facing && annotation.Frame == facingFrom)
                ? annotation.Retimed(frame => Math.Clamp(frame - range.First, 0, range.Count - 1))
            : null)];
    }

    private static Annotation Shift(Annotation annotation, int frames) => annotation.View == 0 ? annotation.Retimed(frame => frame + frames) : annotation;
}
