using System.ComponentModel;

namespace MocapWeb.Domain.Motions;

/// <summary>
/// Which code and models made a motion. Raise a version here whenever the same input begins to give another result: that is how
/// users learn that an edit or a retry would change a finished take, and why the earlier result is then kept.
/// </summary>
[Description("Which code and models made a motion.")]
internal sealed record MethodVersions(
    [property: Description("The solver, with its depth prior.")] string Solver,
    [property: Description("The tracker, with its network; null if the tracking is older than this record.")] string? Tracker)
{
    /// <summary>The depth prior goes by the start of its SHA-256, and the pose networks by their package's version. Tests hold both.</summary>
    public const string CurrentSolver = "solver 1, depth-prior 16fca0e9";

    private const string BlazePose = "0.5.1675469404", Imported = "imported keypoints 1";

    /// <param name="isImported">Whether another tool found the keypoints.</param>
    public static string CurrentTracker(FootageOptions footage, bool isImported) => isImported ? Imported : footage.Tracker switch
    {
        Domain.Tracker.Silhouette => "silhouette 1",
        Domain.Tracker.Keyframes => "keyframes 1",
        _ => $"neural 1, BlazePose {(footage.Preset == Preset.Best ? "heavy" : "full")} {BlazePose}",
    };

    /// <param name="footage">The options that the motion was tracked with.</param>
    public bool HasCurrentTracker(FootageOptions footage) => Tracker == Imported || Tracker == CurrentTracker(footage, isImported: false);
}
