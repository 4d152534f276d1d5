using System.ComponentModel;
using System.Text.Json.Serialization;
using MocapWeb.Api.Annotations;
using MocapWeb.Domain;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Storage;
using MocapWeb.Storage.Edits;

namespace MocapWeb.Api.Notes;

[Description("All that people have said of a take. The annotations are exactly those of the revision.")]
internal sealed record Board(
    int Revision,
    AnnotationResource[] Annotations,
    CommentResource[] Comments,
    MarkResource[] Marks,
    [property: Description("The take's, when this was read.")] int FrameOrigin,
    [property: Description("How many annotations and comments a trim has left out. They return when the range is widened.")] int OutsideRange);

internal sealed record CommentResource(Guid Id, int Frame, string Text, Person Author, DateTime CreatedAt)
{
    public static CommentResource Of(Comment comment) => new(comment.Id, comment.Frame, comment.Text, comment.Author, comment.CreatedAt);
}

internal sealed record MarkResource(BodyHalf Half, int Frame, KeyframeState State, Person By, DateTime At)
{
    public static MarkResource Of(KeyframeMark mark) => new(mark.Half, mark.Frame, mark.State, mark.By, mark.At);
}

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record CommentRequest(
    int? Frame,
    string? Text,
    [property: Description("Makes the request safe to repeat.")] Guid? Id = null,
    [property: Description("The take's, when the frame was chosen. It keeps the comment on its moment should the take be trimmed meanwhile.")]
    int? FrameOrigin = null)
{
    private const int LongestText = 4000;

    public Comment ToComment(Guid take, Person author) => new()
    {
        TakeId = take,
        Id = Id ?? Guid.CreateVersion7(),
        Frame = Frame ?? throw new BadInputException("\"frame\" is missing."),
        Text = !string.IsNullOrWhiteSpace(Text) && Text.Length <= LongestText && !Text.Contains('\0')
            ? Text
            : throw new BadInputException($"\"text\" must be from 1 to {LongestText} characters of text."),
        Author = author,
    };
}

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record MarkRequest(KeyframeState? State, [property: Description("Claims it even from another person.")] bool Force = false);
