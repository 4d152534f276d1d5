using System.Globalization;

namespace MocapWeb.Bench;

/// <summary>Prints a Markdown table a row at a time, as its figures come in.</summary>
internal static class Table
{
    public static void Begin(string title, params string[] columns)
    {
        Console.WriteLine($"\n## {title}\n");
        Row([.. columns]);
        Console.WriteLine("|" + string.Concat(columns.Select(_ => "---|")));
    }

    public static void Row(params object?[] cells) =>
        Console.WriteLine(
            $"| {string.Join(" | ", cells.Select(cell => cell is double number ? number.ToString("F1", CultureInfo.InvariantCulture) : cell ?? "–"))} |");

    public static void NoteIfEmpty<T>(T[] found, string wanted)
    {
        if (found.Length == 0)
        {
            Console.WriteLine($"\nThe folder holds no {wanted}. Name one that does: mocapweb bench FOLDER");
        }
    }
}
