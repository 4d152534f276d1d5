using System.Text;
using System.Text.Json;

namespace MocapWeb.Domain.Formats;

/// <summary>Reads JSON as editors and shells save it.</summary>
public static class JsonText
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <param name="subject">What to call the text in an error, with a capital.</param>
    public static JsonDocument Parse(byte[] bytes, string subject)
    {
        // Without a byte-order mark, UTF-16 shows by the zero byte beside JSON's first character, which is ASCII.
        var unmarked = bytes switch
        {
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            [not 0, 0, ..] => Encoding.Unicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        try
        {
            return string.IsNullOrWhiteSpace(text) ? throw new BadInputException($"{subject} is empty.") : JsonDocument.Parse(text, Lenient);
        }
        catch (JsonException error)
        {
            throw new BadInputException($"{subject} is not valid JSON: see line {error.LineNumber + 1}, position {error.BytePositionInLine + 1}.", error);
        }
    }
}
