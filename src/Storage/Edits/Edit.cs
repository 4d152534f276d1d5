namespace MocapWeb.Storage.Edits;

/// <summary>One step from a revision to the next: an annotation added or removed.</summary>
public sealed record Edit(Guid TakeId, StoredAnnotation Subject, AnnotationList Before, AnnotationList After)
{
    public bool IsAddition => Subject.Revision == After.Revision;

    /// <summary>The annotations whose <see cref="StoredAnnotation.OverruledBy"/> this changed, with what it is now.</summary>
    public Dictionary<Guid, Guid?> Overruled()
    {
        var before = Before.Items.ToDictionary(item => item.Id, item => item.OverruledBy);
        return After.Items.Where(item => item.OverruledBy != before.GetValueOrDefault(item.Id)).ToDictionary(item => item.Id, item => item.OverruledBy);
    }
}
