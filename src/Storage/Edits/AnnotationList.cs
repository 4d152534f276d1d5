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

    internal AnnotationList Without(Guid removed, int revision)
    {
        StoredAnnotation[] kept = [.. Items.Where(item => item.Id != removed)];
        return new(revision,
        [
            .. kept.Select((item, index) => item.OverruledBy == removed
                ? item with { OverruledBy = kept.Skip(index + 1).FirstOrDefault(later => later.Annotation.Overrules(item.Annotation))?.Id }
                : item),
        ]);
    }
}
