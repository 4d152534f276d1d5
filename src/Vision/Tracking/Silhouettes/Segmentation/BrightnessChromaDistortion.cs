using System.Numerics;
using MocapWeb.Vision.Imaging.Foreground;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>How a pixel differs from the background: as a change of light on the same surface, and whatever that leaves unexplained.</summary>
/// <param name="Light">A multiple of the background's.</param>
/// <param name="Tint">In RGB levels.</param>
/// <param name="Size">Of the whole difference, likewise.</param>
internal readonly record struct BrightnessChromaDistortion(float Light, Vector3 Tint, float Size)
{
    /// <summary>A <see cref="ColourHistogram"/> bin that one scene's shadows share, whatever they fall on.</summary>
    public int Signature => ColourHistogram.BinOf(Level(170 * Light), Level(136 + 4 * (Tint.X - Tint.Y)), Level(136 + 4 * (Tint.Z - Tint.Y)));

    public static BrightnessChromaDistortion Between(Vector3 background, Vector3 seen)
    {
        var light = Vector3.Dot(seen, background) / (background.LengthSquared() + 1);
        return new(light, seen - light * background, Vector3.Distance(seen, background));
    }

    /// <summary>More light counts as well, since a shadow that lingers becomes part of the estimated background.</summary>
    /// <param name="deepest">The least of the light that a shadow leaves.</param>
    /// <param name="tintShare">How far it may stray from the background's hue, as a share of the whole difference.</param>
    public bool IsShadowLike(float deepest, float tintShare, float noise) =>
        Light > deepest && Light < 1 / deepest && Tint.LengthSquared() < noise * noise + tintShare * tintShare * Size * Size;

    private static int Level(float value) => Math.Clamp((int)value, 0, 255);
}
