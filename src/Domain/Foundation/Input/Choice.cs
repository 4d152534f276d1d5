namespace MocapWeb.Domain.Formats;

/// <summary>An enum's members as users name them: in lower case, the default first.</summary>
public static class Choice
{
    public static string[] Names<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());

    /// <summary>"a, b or c".</summary>
    public static string Listed<T>()
        where T : struct, Enum => $"{string.Join(", ", Names<T>()[..^1])} or {Names<T>()[^1]}";

    /// <summary>Blank text is the default.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static T Parse<T>(string? text, string field)
        where T : struct, Enum =>
        string.IsNullOrWhiteSpace(text) ? default
        : Array.IndexOf(Names<T>(), text.Trim()) is >= 0 and var index ? Enum.GetValues<T>()[index]
        : throw new BadInputException($"{field} must be {Listed<T>()}.");

    /// <summary>JSON may give an enum as any number.</summary>
    public static T Check<T>(T value, string field)
        where T : struct, Enum => Parse<T>(value.ToString().ToLowerInvariant(), field);
}
