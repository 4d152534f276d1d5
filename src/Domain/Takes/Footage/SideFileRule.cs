namespace MocapWeb.Domain;

/// <summary>When a take may have background pictures or mask videos. The first belongs to the first video, and so on.</summary>
public static class SideFileRule
{
    /// <param name="field">What the user called them, for the message.</param>
    /// <exception cref="BadInputException">Nothing would use one of them.</exception>
    public static void Check(string field, int count, int videoCount, Tracker tracker)
    {
        if (count > 0 && tracker != Tracker.Silhouette)
        {
            throw new BadInputException($"Only the silhouette tracker uses {field}; choose that tracker too.");
        }

        if (count > videoCount)
        {
            throw new BadInputException($"Give {field} at most once for each video, in the same order: there are {count} for {videoCount}.");
        }
    }
}
