using System.ComponentModel;
using System.Text.Json.Serialization;
using MocapWeb.Domain.Annotations;
using MocapWeb.Storage;
using MocapWeb.Storage.Edits;

namespace MocapWeb.Api.Annotations;

[Description("An annotation's own fields, as they were posted, and these.")]
internal sealed record AnnotationResource(
    Guid Id,
    [property: Description("The take's revision once this was added.")] int Revision,
    Person Author,
    DateTime CreatedAt,
    [property: Description("The later annotation that contradicts this one, and stands in its place.")] Guid? OverruledBy)
{
    [JsonExtensionData]
    public Dictionary<string, object?> Fields { get; init; } = [];

    public static AnnotationResource Of(StoredAnnotation stored) => new(stored.Id, stored.Revision, stored.Author, stored.CreatedAt, stored.OverruledBy)
    {
        Fields = AnnotationJson.Write(stored.Annotation).ToDictionary(field => field.Key, field => (object?)field.Value),
    };

    public static AnnotationResource[] Of(AnnotationList list) => [.. list.Items.Select(Of)];
}
