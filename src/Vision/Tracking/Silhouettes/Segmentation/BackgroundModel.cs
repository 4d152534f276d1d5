using System.Drawing;
using System.Numerics;
using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;
using static MocapWeb.Vision.Imaging.Foreground.RgbPixels;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>The scene without the performer, and how far each pixel may stray from it and still be background.</summary>
internal sealed class BackgroundModel
{
    private const int Probes = 700;

    private readonly SegmentationOptions options;
    private readonly int[] toleranceSquared;

    public BackgroundModel(byte[] rgb, FrameSamples samples, SegmentationOptions options)
    {
        (Rgb, Size, this.options, toleranceSquared) = (rgb, samples.Size, options, new int[rgb.Length / 3]);
        Noise = Middle([.. samples.Few(8).SelectMany(picture =>
        {
            var gain = GainIn(picture);
            return ProbePixels().Select(pixel => Vector3.Distance(At(picture, pixel), gain * At(rgb, pixel)));
        })]);
        for (int pixel = 0, width = Size.Width, last = toleranceSquared.Length - 1; pixel <= last; pixel++)
        {
            var across = Vector3.DistanceSquared(At(rgb, Math.Max(pixel - 1, 0)), At(rgb, Math.Min(pixel + 1, last)));
            var down = Vector3.DistanceSquared(At(rgb, Math.Max(pixel - width, 0)), At(rgb, Math.Min(pixel + width, last)));
            var tolerance = Tolerance + options.TremblePixels * MathF.Sqrt(across + down) / 2;
            toleranceSquared[pixel] = (int)(tolerance * tolerance);
        }
    }

    public byte[] Rgb { get; }

    public Size Size { get; }

    /// <summary>The median distance of the video's pixels from this, in RGB levels.</summary>
    public float Noise { get; }

    /// <summary>The least change that counts where the background is even, in RGB levels.</summary>
    public float Tolerance => Math.Max(options.LeastChangeLevels, options.NoiseFactor * Noise);

    /// <summary>
    /// Labels each pixel by itself. <see cref="Label.Shadow"/> is whatever looks like the background in other light, as grey on grey does.
    /// </summary>
    /// <returns>The picture's gain.</returns>
    public Vector3 Compare(byte[] picture, Span<byte> labels)
    {
        var gain = GainIn(picture);
        var (red, green, blue, rgb, most) = ((int)(1024 * gain.X), (int)(1024 * gain.Y), (int)(1024 * gain.Z), Rgb, toleranceSquared);
        for (int pixel = 0, at = 0; pixel < labels.Length; pixel++, at += 3)
        {
            var (x, y, z) = (picture[at] - (red * rgb[at] + 512 >> 10), picture[at + 1] - (green * rgb[at + 1] + 512 >> 10),
                picture[at + 2] - (blue * rgb[at + 2] + 512 >> 10));
            labels[pixel] = x * x + y * y + z * z <= most[pixel] ? Label.Background
                : DistortionAt(picture, pixel, gain).IsShadowLike(options.DeepestShadow, options.ShadowTint, Tolerance / 2) ? Label.Shadow
                : Label.Person;
        }

        return gain;
    }

    public BrightnessChromaDistortion DistortionAt(byte[] picture, int pixel, Vector3 gain) =>
        BrightnessChromaDistortion.Between(gain * At(Rgb, pixel), At(picture, pixel));

    /// <summary>How much brighter each channel is in a picture, as when the camera changes its exposure.</summary>
    private Vector3 GainIn(byte[] picture)
    {
        Span<float> ratios = stackalloc float[Probes];
        var gain = Vector3.One;
        for (var channel = 0; channel < 3; channel++)
        {
            for (var probe = 0; probe < Probes; probe++)
            {
                var at = 3 * PixelOf(probe) + channel;
                ratios[probe] = (picture[at] + 1f) / (Rgb[at] + 1f);
            }

            gain[channel] = Middle(ratios);
        }

        return gain;
    }

    private static float Middle(Span<float> values)
    {
        values.Sort();
        return values[values.Length / 2];
    }

    private IEnumerable<int> ProbePixels() => Enumerable.Range(0, Probes).Select(PixelOf);

    /// <summary>Steps of the golden ratio cover the picture evenly.</summary>
    private int PixelOf(int probe) => (int)(probe * 0.6180339887 % 1 * toleranceSquared.Length);
}
