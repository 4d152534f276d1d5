using System.Text.Json;
using MocapWeb.Domain.Annotations;

namespace MocapWeb.Storage.Edits;

/// <summary>A row outlives its annotation's removal, so that any revision can be rebuilt and a repeated request is known for one.</summary>
internal sealed class AnnotationRow
{
    public required Guid TakeId { get; init; }
    public required Guid Id { get; init; }
    public required int Revision { get; init; }
    public int? RemovedRevision { get; set; }

    /// <summary>As <see cref="AnnotationJson"/> writes it, so that a new kind needs no migration. Its frames are footage frames.</summary>
    public required string Json { get; init; }

    public required Person Author { get; init; }
    public required DateTime CreatedAt { get; init; }

    public static AnnotationRow Of(Guid take, StoredAnnotation stored) => new()
    {
        TakeId = take,
        Id = stored.Id,
        Revision = stored.Revision,
        Json = AnnotationJson.Write(stored.Annotation).ToJsonString(),
        Author = stored.Author,
        CreatedAt = stored.CreatedAt,
    };

    public StoredAnnotation Read() => new(Id, Revision, AnnotationJson.Read(JsonElement.Parse(Json)), Author, CreatedAt);
}
