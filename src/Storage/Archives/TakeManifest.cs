using System.Text.Json;
using System.Text.Json.Serialization;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Archives;

/// <summary>
/// An archive's <c>take.json</c>: all that people gave or said. Frames count from the start of the options' range, so those
/// that a trim has left out are negative or past its end.
/// </summary>
/// <param name="Motion">Null if the archive holds none, as none of version 1 does.</param>
internal sealed record TakeManifest(
    int Version,
    string Name,
    DateTimeOffset CreatedAt,
    CaptureOptions Options,
    TakeManifest.AnnotationEntry[] Annotations,
    TakeManifest.CommentEntry[] Comments,
    TakeManifest.MarkEntry[] Marks,
    TakeManifest.MotionEntry? Motion = null)
{
    public const string FileName = "take.json";

    private const int CurrentVersion = 2;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    /// <summary>Describes the take's result, and not a retry that may be under way. What is said of it comes by footage frame.</summary>
    public static TakeManifest Of(Take take, bool hasMotion, AnnotationList annotations, IEnumerable<Comment> comments, IEnumerable<KeyframeMark> marks)
    {
        var (options, origin) = take.Result is { } result ? (result.Options, result.Origin) : (take.Options, take.Results.Origin);
        var range = new FrameRange(origin.First);
        var isSaid = annotations.Items.Count > 0 || comments.Any() || marks.Any();
        return new(
            CurrentVersion,
            take.Name,
            take.CreatedAt,
            // A take without a motion may have been given a range that was never tracked, and that its frames do not count through.
            isSaid ? options with { Footage = options.Footage with { StartSeconds = origin.Footage.StartSeconds, EndSeconds = origin.Footage.EndSeconds } } : options,
            [.. annotations.Items.Select(item => new AnnotationEntry(
                item.Id, JsonSerializer.SerializeToElement(AnnotationJson.Write(range.FromFootage(item.Annotation))), item.Author, item.CreatedAt))],
            [.. comments.Select(comment => new CommentEntry(comment.Id, comment.Frame - range.First, comment.Text, comment.Author, comment.CreatedAt))],
            [.. marks.Select(mark => new MarkEntry(mark.Half, mark.Frame - range.First, mark.State, mark.By, mark.At))],
            hasMotion ? new(IsBehind: annotations.Revision != take.SolvedRevision) : null);
    }

    public static TakeManifest Read(Stream file)
    {
        try
        {
            using var document = JsonDocument.Parse(file);
            var manifest = document.Deserialize<Versioned>(Json)?.Version switch
            {
                >= 1 and <= CurrentVersion => document.Deserialize<TakeManifest>(Json)!,
                > CurrentVersion => throw new BadInputException("The archive was made by a newer release of MocapWeb. Upgrade this server to import it."),
                _ => throw new JsonException(),
            };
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
    public object[] ToRows(Take take) =>
    [
        .. Annotations.Select(entry =>
            AnnotationRow.Of(take.Id, new(entry.Id, take.Edit(), AnnotationJson.Read(entry.Annotation), entry.Author, entry.CreatedAt.UtcDateTime))),
        .. Comments.Select(entry => new Comment
        {
            TakeId = take.Id,
            Id = entry.Id,
            Frame = entry.Frame,
            Text = entry.Text,
            Author = entry.Author,
            CreatedAt = entry.CreatedAt.UtcDateTime,
        }),
        .. Marks.Select(entry =>
            new KeyframeMark { TakeId = take.Id, Half = entry.Half, Frame = entry.Frame, State = entry.State, By = entry.By, At = entry.At.UtcDateTime }),
    ];

    private static bool AreDistinct<T, TKey>(T[] entries, Func<T, TKey> key) => entries.OfType<T>().DistinctBy(key).Count() == entries.Length;

    private bool IsSound() =>
        Options.Views.Count <= ViewOptions.MostViews && Options.Views.All(view => view is not null && view.Name?.Contains('\0') != true)
        && AreDistinct(Annotations, entry => entry.Id) && AreDistinct(Comments, entry => entry.Id) && AreDistinct(Marks, entry => (entry.Half, entry.Frame))
        && !Annotations.Select(entry => entry.Author).Concat(Comments.Select(entry => entry.Author)).Concat(Marks.Select(entry => entry.By))
            .Select(person => person.Id + person.Name).Concat(Comments.Select(entry => entry.Text)).Any(text => text.Contains('\0'));

    internal sealed record AnnotationEntry(Guid Id, JsonElement Annotation, Person Author, DateTimeOffset CreatedAt);

    internal sealed record CommentEntry(Guid Id, int Frame, string Text, Person Author, DateTimeOffset CreatedAt);

    internal sealed record MarkEntry(BodyHalf Half, int Frame, KeyframeState State, Person By, DateTimeOffset At);

    /// <param name="IsBehind">Whether there are edits that the motion does not hold yet.</param>
    internal sealed record MotionEntry(bool IsBehind);

    private sealed record Versioned(int Version);
}
