using System.Text;

namespace MocapWeb.Domain.Text;

/// <summary>Text as editors and shells save it.</summary>
internal static class TextDecoder
{
    private const int LongestQuote = 12;

    public static string Decode(byte[] bytes)
    {
        // Without a byte-order mark, UTF-16 shows by the zero byte beside the first character, which in our formats is ASCII.
        var unmarked = bytes switch
        {
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            [not 0, 0, ..] => Encoding.Unicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\0', '\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <summary>Ends a sentence that says where a parser gave up, and what stands there. Lines and positions count from 1.</summary>
    public static string PointAt(string text, long line, long position)
    {
        var rest = text.AsSpan();
        for (var passed = 1; passed < line; passed++)
        {
            rest = rest[(rest.IndexOf('\n') + 1)..];
        }

        var row = rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest;

        // Parsers differ in how they count other letters, so only a line that is ASCII up to the fault is quoted.
        var plain = row.IndexOfAnyExceptInRange('\t', '~') is >= 0 and var other ? other : row.Length;
        var remark = row.Contains('\uFFFD') ? ". That line is not UTF-8, so save the file as UTF-8"
            : position >= 1 && position <= plain ? $", at '{row[(int)(position - 1)..(int)Math.Min(plain, position - 1 + LongestQuote)]}'"
            : "";
        return $"see line {line}, position {position}{remark}.";
    }
}
