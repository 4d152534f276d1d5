using System.Text;

namespace MocapWeb.Domain.Formats;

/// <summary>Text as editors and shells save it.</summary>
internal static class SavedText
{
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
}
