namespace MocapWeb.Domain.Formats;

public static class TrackerName
{
    /// <summary>Blank text is the default tracker.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static Tracker Parse(string? text, string field) => text?.Trim() switch
    {
        null or "" or "neural" => Tracker.Neural,
        "silhouette" => Tracker.Silhouette,
        "keyframes" => Tracker.Keyframes,
        _ => throw new BadInputException($"{field} must be neural, silhouette or keyframes."),
    };
}
