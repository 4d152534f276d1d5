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

    /// <summary>A name that Windows, macOS and Linux all accept.</summary>
    public static string ToFileName(string name, string extension) =>
        (Clean(name, LongestFileName, rune => "\\/:*?\"<>|".EnumerateRunes().Contains(rune)).Trim('.', ' ') is { Length: > 0 } stem ? stem : "take")
        + extension;

    private static string Clean(string text, int longest, Func<Rune, bool> isUnfit) =>
        string.Concat(text.EnumerateRunes().Take(longest).Select(rune => isUnfit(rune) ? new Rune('_') : rune));
}
