using System.Numerics;
using System.Runtime.CompilerServices;

namespace MocapWeb.Vision.Imaging.Foreground;

/// <summary>Pictures that are held as three bytes a pixel, row by row.</summary>
internal static class RgbPixels
{
    /// <summary>In levels from 0 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 At(byte[] rgb, int pixel) => new(rgb[3 * pixel], rgb[3 * pixel + 1], rgb[3 * pixel + 2]);
}
