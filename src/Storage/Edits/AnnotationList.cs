using MocapWeb.Domain.Annotations;

namespace MocapWeb.Storage.Edits;

/// <summary>A take's annotations as they stood at one revision, oldest first.</summary>
public sealed record AnnotationList(int Revision, IReadOnlyList<StoredAnnotation> Items)
{
    internal static AnnotationList Empty { get; } = new(0, []);

    public IReadOnlyList<Annotation> ToAnnotations() => [.. Items.Select(item => item.Annotation)];

    internal AnnotationList With(StoredAnnotation added) => new(added.Revision,
    [
        .. Items.Select(item => item.OverruledBy is null && added.Annotation.Overrules(item.Annotation) ? item with { OverruledBy = added.Id } : item),
        added,
    ]);

    internal AnnotationList Without(Guid removed, int revision) => Of(revision, [.. Items.Where(item => item.Id != removed)]);

    /// <summary>Of a list by footage frame, what lies in a range, by that range's frames.</summary>
    internal AnnotationList Within(FrameRange range) => Of(Revision,
    [
        .. Items.Zip(range.Clip(ToAnnotations())).Where(pair => pair.Second is not null).Select(pair => pair.First with { Annotation = pair.Second! }),
    ]);

    /// <summary>An item that was overruled by one that is no longer there is judged again.</summary>
    private static AnnotationList Of(int revision, StoredAnnotation[] items)
    {
        var present = items.Select(item => item.Id).ToHashSet();
        return new(revision,
        [
            .. items.Select((item, index) => item.OverruledBy is { } later && !present.Contains(later)
                ? item with { OverruledBy = items.Skip(index + 1).FirstOrDefault(other => other.Annotation.Overrules(item.Annotation))?.Id }
                : item),
        ]);
    }
}
