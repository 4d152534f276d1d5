using System.Text.Json;

namespace MocapWeb.Domain.Text;

/// <summary>Reads JSON as editors and shells save it.</summary>
internal static class JsonText
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <param name="subject">What to call the text in an error, with a capital.</param>
    public static JsonDocument Parse(byte[] bytes, string subject)
    {
        var text = TextDecoder.Decode(bytes);
        try
        {
            return string.IsNullOrWhiteSpace(text) ? throw new BadInputException($"{subject} is empty.") : JsonDocument.Parse(text, Lenient);
        }
        catch (JsonException error)
        {
            var place = TextDecoder.PointAt(text, error.LineNumber + 1 ?? 1, error.BytePositionInLine + 1 ?? 1);
            throw new BadInputException($"{subject} is not valid JSON: {place}", error);
        }
    }
}
