using System.Drawing;
using System.Globalization;
using System.Text;
using CliWrap;
using MocapWeb.Domain;
using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>A user's picture of the scene with nobody in it.</summary>
internal static class CleanPlate
{
    private const string Formats = "png_pipe,jpeg_pipe,bmp_pipe,webp_pipe,tiff_pipe";

    /// <summary>In RGB levels: a picture from which half the video's pixels are further than this shows something else.</summary>
    private const float MostNoise = 20;

    /// <summary>As RGB at a size.</summary>
    /// <exception cref="BadInputException">It is no picture, or has another shape than the video.</exception>
    public static async Task<byte[]> ReadAsync(string path, VideoSource video, Size size, CancellationToken cancellation)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException("The background picture does not exist.");
        }

        // Through a pipe, ffmpeg goes by the contents and not the name. It answers with a PPM as wide as asked, whose header gives the height.
        using var output = new MemoryStream();
        var decoder = Ffmpeg.Command("ffmpeg",
            [
                "-protocol_whitelist", "pipe", "-format_whitelist", Formats,
                "-max_pixels", Math.Min(int.MaxValue, (long)Limit.SidePixels.Most * Limit.SidePixels.Most).ToString(CultureInfo.InvariantCulture),
                "-i", "pipe:0", "-frames:v", "1", "-vf", FormattableString.Invariant($"scale={size.Width}:{HeightRule(size)}:flags=bicubic"),
                "-pix_fmt", "rgb24", "-c:v", "ppm", "-f", "image2pipe", "pipe:1",
            ])
            .WithStandardInputPipe(PipeSource.FromFile(path))
            .WithStandardOutputPipe(PipeTarget.ToStream(output));
        if (!await decoder.SucceedsAsync(cancellation) || output.Length == 0)
        {
            throw new BadInputException(
                $"The background picture cannot be read. It must be a PNG, JPEG, BMP, WebP or TIFF of up to {Limit.SidePixels.Most} pixels a side.");
        }

        var file = output.ToArray();
        var height = int.Parse(Encoding.ASCII.GetString(file, 0, 16).Split(' ', '\n')[2], CultureInfo.InvariantCulture);
        return height == size.Height ? file[^(3 * size.Width * size.Height)..] : throw OtherShape("The background picture", video);
    }

    /// <exception cref="BadInputException">The picture does not look like the video's background.</exception>
    public static BackgroundModel Fitted(byte[] rgb, FrameSamples samples, SegmentationOptions options) =>
        new BackgroundModel(rgb, samples, options) is { Noise: <= MostNoise } background
            ? background
            : throw new BadInputException(
                "The background picture does not match the video's scenery. " +
                "Take it with the same camera, in the same place and light, or leave it out to have the background estimated.");

    public static void RequireShape(string subject, int width, int height, VideoSource video)
    {
        if (Math.Abs((double)width * video.Height / height / video.Width - 1) > 0.03)
        {
            throw OtherShape(subject, video);
        }
    }

    /// <summary>The wanted height for a picture of nearly that shape, and any other for one that is not.</summary>
    private static string HeightRule(Size size) =>
        FormattableString.Invariant($"'if(lt(abs(a*{size.Height}/{size.Width}-1),0.03),{size.Height},{size.Height + 2})'");

    private static BadInputException OtherShape(string subject, VideoSource video) =>
        new($"{subject} has another shape than the video, which is {video.Width} × {video.Height}. It must show the same view, uncropped.");
}
