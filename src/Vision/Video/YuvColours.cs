using System.Numerics;

namespace MocapWeb.Vision.Video;

/// <summary>Turns video-range YUV into RGB, both from 0 to 255.</summary>
internal sealed class YuvColours
{
    /// <param name="red">With <paramref name="blue"/>, the primary's share of the brightness.</param>
    private YuvColours(float red, float blue)
    {
        const float Luma = 255f / 219, Chroma = 255f / 224;
        var (fromV, fromU, green) = (2 * (1 - red) * Chroma, 2 * (1 - blue) * Chroma, 1 - red - blue);
        RgbFromYuv = Matrix4x4.CreateTranslation(-16, -128, -128)
            * new Matrix4x4(Luma, Luma, Luma, 0, 0, -fromU * blue / green, fromU, 0, fromV, -fromV * red / green, 0, 0, 0, 0, 0, 1);
    }

    public static YuvColours Bt709 { get; } = new(0.2126f, 0.0722f);

    public static YuvColours Bt601 { get; } = new(0.299f, 0.114f);

    /// <summary>For row vectors, and not yet clamped.</summary>
    public Matrix4x4 RgbFromYuv { get; }

    public static YuvColours Of(VideoStream stream) => PictureFilters.YuvMatrix(stream) == "bt709" ? Bt709 : Bt601;

    public Vector3 ToRgb(Vector3 yuv) => Vector3.Clamp(Vector3.Transform(yuv, RgbFromYuv), Vector3.Zero, new(255));
}
