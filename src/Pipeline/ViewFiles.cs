using System.Collections.ObjectModel;

namespace MocapWeb.Worker.Pipeline;

/// <summary>What a user brings for one view: a video, another tool's keypoints, or both.</summary>
public sealed record ViewFiles(string? VideoPath, string? KeypointsPath = null)
{
    /// <summary>The paths of anything more for the tracker, by name.</summary>
    public IReadOnlyDictionary<string, string> SideFiles { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>See <see cref="Vision.Tracking.TrackerInput.KeptPath"/>.</summary>
    internal Func<string, string>? KeptPath { get; init; }
}
