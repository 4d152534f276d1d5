namespace MocapWeb.Worker.Pipeline;

/// <summary>What a user brings for one view: a video, another tool's keypoints, or both.</summary>
public sealed record ViewFiles(string? VideoPath, string? KeypointsPath = null);
