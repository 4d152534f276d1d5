using System.Text.Json;

namespace MocapWeb.Domain.Text;

/// <summary>The fields of a JSON object that a user wrote, found in any letter case. A bad one is named in the error.</summary>
internal sealed class JsonFields
{
    private const int LongestQuote = 40;

    private readonly Dictionary<string, JsonElement> fields = new(StringComparer.OrdinalIgnoreCase);

    public JsonFields(JsonElement element, string subject)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException($"{subject} must be a JSON object, between {{ and }}.");
        }

        foreach (var field in element.EnumerateObject())
        {
            if (!fields.TryAdd(field.Name.Trim(), field.Value))
            {
                throw new BadInputException($"\"{field.Name}\" is given twice.");
            }
        }
    }

    public JsonElement this[string name] => Has(name) ? fields[name] : throw new BadInputException($"\"{name}\" is missing.");

    public bool Has(string name) => fields.TryGetValue(name, out var value) && value.ValueKind != JsonValueKind.Null;

    public double Number(string name) =>
        this[name].ValueKind == JsonValueKind.Number && this[name].TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw Wrong(name, "a finite number");

    public int Whole(string name) =>
        Number(name) is >= int.MinValue and <= int.MaxValue and var number && double.IsInteger(number) ? (int)number : throw Wrong(name, "a whole number");

    public bool Flag(string name) =>
        this[name].ValueKind is JsonValueKind.True or JsonValueKind.False ? this[name].GetBoolean() : throw Wrong(name, "true or false");

    public JsonElement.ArrayEnumerator List(string name) =>
        this[name].ValueKind == JsonValueKind.Array ? this[name].EnumerateArray() : throw Wrong(name, "an array, between [ and ]");

    public T Choice<T>(string name, bool keepsCase = false)
        where T : struct, Enum
    {
        var text = this[name].ValueKind == JsonValueKind.String ? this[name].GetRawText()[1..^1].Trim() : null;
        var names = Enum.GetNames<T>();
        return Array.Find(names, known => known.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } match
            ? Enum.Parse<T>(match)
            : throw Wrong(name, "one of " + string.Join(", ", keepsCase ? names : names.Select(known => known.ToLowerInvariant())));
    }

    private BadInputException Wrong(string name, string wanted)
    {
        var given = this[name].GetRawText();
        return new($"\"{name}\" is {(given.Length > LongestQuote ? given[..LongestQuote] + "…" : given)}, but it must be {wanted}.");
    }
}
