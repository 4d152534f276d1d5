namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>What a pixel is taken for.</summary>
internal static class Label
{
    public const byte Scenery = 0, Shadow = 100, Person = 255;
}
