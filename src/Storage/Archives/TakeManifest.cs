using System.Text.Json;
using System.Text.Json.Serialization;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Archives;

/// <summary>An archive's <c>take.json</c>: all that people gave or said, and nothing that can be worked out again.</summary>
internal sealed record TakeManifest(
    int Version,
    string Name,
    DateTimeOffset CreatedAt,
    CaptureOptions Options,
    TakeManifest.AnnotationEntry[] Annotations,
    TakeManifest.CommentEntry[] Comments,
    TakeManifest.MarkEntry[] Marks)
{
    public const string FileName = "take.json";

    private const int CurrentVersion = 1;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    public static TakeManifest Of(Take take, AnnotationList annotations, IEnumerable<Comment> comments, IEnumerable<KeyframeMark> marks) => new(
        CurrentVersion,
        take.Name,
        take.CreatedAt,
        take.Options,
        [.. annotations.Items.Select(item =>
            new AnnotationEntry(item.Id, JsonSerializer.SerializeToElement(AnnotationJson.Write(item.Annotation)), item.Author, item.CreatedAt))],
        [.. comments.Select(comment => new CommentEntry(comment.Id, comment.Frame, comment.Text, comment.Author, comment.CreatedAt))],
        [.. marks.Select(mark => new MarkEntry(mark.Half, mark.Frame, mark.State, mark.By, mark.At))]);

    public static TakeManifest Read(Stream file)
    {
        try
        {
            using var document = JsonDocument.Parse(file);
            var manifest = document.Deserialize<Versioned>(Json)?.Version == CurrentVersion
                ? document.Deserialize<TakeManifest>(Json)!
                : throw new BadInputException("The archive was made by another version of MocapWeb, which this one cannot read.");
            Limit.Annotations.Check(manifest.Annotations.Length, "The archive's list of annotations");
            return manifest.IsSound() ? manifest : throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new BadInputException($"The archive's {FileName} is damaged{(error.Path is null ? "" : $" at {error.Path}")}.", error);
        }
    }

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, Json);

    /// <summary>The annotations keep their order, and count their revisions from 1 again.</summary>
    public void AddRows(MocapDatabase database, Take take)
    {
        database.Annotations.AddRange([.. Annotations.Select(entry =>
            AnnotationRow.Of(take.Id, new(entry.Id, take.Edit(), AnnotationJson.Read(entry.Annotation), entry.Author, entry.CreatedAt.UtcDateTime)))]);
        database.Comments.AddRange(Comments.Select(entry =>
            new Comment
            {
                TakeId = take.Id,
                Id = entry.Id,
                Frame = entry.Frame,
                Text = entry.Text,
                Author = entry.Author,
                CreatedAt = entry.CreatedAt.UtcDateTime,
            }));
        database.KeyframeMarks.AddRange(Marks.Select(entry =>
            new KeyframeMark { TakeId = take.Id, Half = entry.Half, Frame = entry.Frame, State = entry.State, By = entry.By, At = entry.At.UtcDateTime }));
    }

    private static bool AreDistinct<T, TKey>(T[] entries, Func<T, TKey> key) => entries.OfType<T>().DistinctBy(key).Count() == entries.Length;

    private bool IsSound() =>
        Options.Views.Count <= ViewOptions.MostViews && Options.Views.All(view => view is not null && view.Name?.Contains('\0') != true)
        && AreDistinct(Annotations, entry => entry.Id) && AreDistinct(Comments, entry => entry.Id) && AreDistinct(Marks, entry => (entry.Half, entry.Frame))
        && !Annotations.Select(entry => entry.Author).Concat(Comments.Select(entry => entry.Author)).Concat(Marks.Select(entry => entry.By))
            .Select(person => person.Id + person.Name).Concat(Comments.Select(entry => entry.Text)).Any(text => text.Contains('\0'));

    internal sealed record AnnotationEntry(Guid Id, JsonElement Annotation, Person Author, DateTimeOffset CreatedAt);

    internal sealed record CommentEntry(Guid Id, int Frame, string Text, Person Author, DateTimeOffset CreatedAt);

    internal sealed record MarkEntry(BodyHalf Half, int Frame, KeyframeState State, Person By, DateTimeOffset At);

    private sealed record Versioned(int Version);
}
