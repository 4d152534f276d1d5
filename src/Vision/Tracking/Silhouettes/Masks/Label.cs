namespace MocapWeb.Vision.Tracking.Silhouettes.Masks;

/// <summary>What a pixel is taken for.</summary>
internal static class Label
{
    public const byte Background = 0, Shadow = 100, Person = 255;
}
