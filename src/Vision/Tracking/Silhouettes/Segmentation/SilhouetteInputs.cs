namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>What a user may bring in place of the estimated background. With both, the masks are used.</summary>
/// <param name="BackgroundPath">A picture of the scene with nobody in it.</param>
/// <param name="MaskPath">A video with a frame for each of the whole recording's, white on the performer and black elsewhere.</param>
internal sealed record SilhouetteInputs(string? BackgroundPath = null, string? MaskPath = null)
{
    /// <param name="sideFiles">A view's, by name.</param>
    public static SilhouetteInputs Among(IReadOnlyDictionary<string, string> sideFiles) =>
        new(sideFiles.GetValueOrDefault("background"), sideFiles.GetValueOrDefault("mask"));
}
