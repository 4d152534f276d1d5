using MocapWeb.Domain.Annotations;

namespace MocapWeb.Storage.Edits;

/// <param name="OverruledBy">The first of those after it that contradicts it.</param>
public sealed record StoredAnnotation(Guid Id, int Revision, Annotation Annotation, Person Author, DateTime CreatedAt, Guid? OverruledBy = null);
