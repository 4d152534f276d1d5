using System.Drawing;

namespace MocapWeb.Vision.Video;

/// <summary>The one ffmpeg filter chain from whatever a device saved to upright, progressive, 8-bit pictures.</summary>
internal static class PictureFilters
{
    /// <summary>
    /// Fields are merged while their lines are still the stored ones, which is why ffmpeg's own rotation is not used.
    /// Shrinking comes next, so that the rest works on fewer pixels.
    /// </summary>
    public static IEnumerable<string> For(VideoStream stream, Size size, PixelLayout layout)
    {
        yield return "bwdif=mode=send_frame:deint=interlaced";

        var unturned = stream.Orientation.Apply(size);
        var scale = FormattableString.Invariant($"scale={unturned.Width}:{unturned.Height}:flags=bicubic");
        var inputMatrix = stream.ColourMatrix is null ? YuvMatrix(stream) : "auto";
        if (stream.HdrTransfer is { } transfer)
        {
            // Diffuse white is 203 cd/m² (ITU-R BT.2408); Möbius keeps the tones below it and rolls off those above.
            yield return scale;
            yield return $"zscale=tin={transfer}:min=2020_ncl:pin=2020:t=linear:p=709:npl=203,format=gbrpf32le";
            yield return "tonemap=mobius:param=0.5:peak=5:desat=0,zscale=t=709,format=gbrp";
            (scale, inputMatrix) = ("scale=iw:ih", "auto");
        }

        yield return layout == PixelLayout.Rgb
            ? $"{scale}:in_color_matrix={inputMatrix},format=rgb24"
            : $"{scale}:in_color_matrix={inputMatrix}:out_color_matrix={YuvMatrix(stream)}:out_range=tv,format=yuv420p";

        yield return stream.Orientation switch
        {
            (false, false, false) => "null",
            (false, true, false) => "hflip",
            (false, false, true) => "vflip",
            (false, true, true) => "hflip,vflip",
            (true, false, false) => "transpose=cclock_flip",
            (true, true, false) => "transpose=clock",
            (true, false, true) => "transpose=cclock",
            (true, true, true) => "transpose=clock_flip",
        };
    }

    /// <summary>The matrix of our YUV pictures: the source's where possible, which if unstated players guess from its size.</summary>
    public static string YuvMatrix(VideoStream stream) => stream.ColourMatrix switch
    {
        "smpte170m" or "bt470bg" => "smpte170m",
        null when Math.Min(stream.StoredSize.Width, stream.StoredSize.Height) < 720 => "smpte170m",
        _ => "bt709",
    };
}
