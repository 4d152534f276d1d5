namespace MocapWeb.Vision.Silhouettes;

/// <summary>The performer's silhouette in one frame. It covers the whole picture, which may have been shrunk.</summary>
/// <param name="Pixels">Row by row: 255 on the performer and 0 elsewhere.</param>
public sealed record Mask(int Width, int Height, byte[] Pixels);
