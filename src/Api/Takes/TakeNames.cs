using System.Globalization;
using System.Text;
using MocapWeb.Domain;

namespace MocapWeb.Api.Takes;

/// <summary>A take's name is one line of any text. It is kept as typed, and made safe wherever it is used.</summary>
internal static class TakeNames
{
    private const int LongestName = 200;

    /// <summary>At four bytes each, these, a revision and an extension fit the 255 bytes that file systems allow.</summary>
    private const int LongestFileName = 58;

    public static string Check(string? name) =>
        name?.Trim() is { Length: > 0 } trimmed && trimmed.EnumerateRunes().Count() <= LongestName && !trimmed.Any(char.IsControl)
            ? trimmed
            : throw new BadInputException($"name must be one line of 1 to {LongestName} characters.");

    /// <summary>Browsers and curl send a quotation mark in a file's name as %22.</summary>
    public static string FromFileName(string fileName) =>
        Clean(Path.GetFileNameWithoutExtension(fileName.Replace("%22", "\"")), LongestName, Rune.IsControl).Trim() is { Length: > 0 } name
            ? name
            : "Untitled";

    /// <summary>A name that Windows, macOS and Linux all accept, and that reads as what it is.</summary>
    public static string ToFileName(string name, string extension) =>
        (Clean(Visible(name), LongestFileName, rune => "\\/:*?\"<>|".EnumerateRunes().Contains(rune)).Trim('.', ' ') is { Length: > 0 } stem ? stem : "take")
        + extension;

    /// <summary>Without the characters that show nothing, some of which reverse the text after them and so disguise an extension.</summary>
    private static string Visible(string text)
    {
        var kept = new List<Rune>();
        foreach (var rune in text.EnumerateRunes())
        {
            if (!IsInvisible(rune) || Continues(kept.LastOrDefault(), rune))
            {
                kept.Add(rune);
            }
        }

        return string.Concat(kept);
    }

    private static bool IsInvisible(Rune rune) => Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    /// <summary>Emoji, Persian and the Indic scripts are spelt with joiners, and a region's flag with tags after a black one.</summary>
    private static bool Continues(Rune previous, Rune rune) => rune.Value switch
    {
        0x200C or 0x200D => !previous.IsAscii && !IsInvisible(previous),
        >= 0xE0020 and <= 0xE007F => previous.Value is 0x1F3F4 or (>= 0xE0020 and < 0xE007F),
        _ => false,
    };

    private static string Clean(string text, int longest, Func<Rune, bool> isUnfit) =>
        string.Concat(text.EnumerateRunes().Take(longest).Select(rune => isUnfit(rune) ? new Rune('_') : rune));
}
