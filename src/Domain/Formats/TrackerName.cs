namespace MocapWeb.Domain.Formats;

/// <summary>What users call each <see cref="Tracker"/>: its name in lower case.</summary>
public static class TrackerName
{
    private static readonly Tracker[] Trackers = Enum.GetValues<Tracker>();

    /// <summary>The default first.</summary>
    public static IReadOnlyList<string> All { get; } = [.. Trackers.Select(Of)];

    /// <summary>"a, b or c".</summary>
    public static string Choices => $"{string.Join(", ", All.SkipLast(1))} or {All[^1]}";

    /// <summary>Blank text is the default tracker.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static Tracker Parse(string? text, string field) =>
        string.IsNullOrWhiteSpace(text) ? default
        : Array.FindIndex(Trackers, tracker => Of(tracker) == text.Trim()) is >= 0 and var index ? Trackers[index]
        : throw new BadInputException($"{field} must be {Choices}.");

    private static string Of(Tracker tracker) => tracker.ToString().ToLowerInvariant();
}
