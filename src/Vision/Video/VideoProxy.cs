using System.Globalization;
using System.Text;
using CliWrap;
using MocapWeb.Domain;

namespace MocapWeb.Vision.Video;

/// <summary>
/// The copy of a video that browsers play and scrub. It is encoded from the decoder's own frames and timestamps,
/// so a frame's <c>mediaTime</c> in the browser is its time in the track.
/// </summary>
public static class VideoProxy
{
    private const int LongSidePixels = 1280;
    private const int ThumbnailLongSidePixels = 640;

    /// <summary>Writes an H.264 MP4 and a JPEG of its middle frame. A failure leaves neither.</summary>
    /// <exception cref="BadInputException">The video turns out to be damaged or cut short.</exception>
    public static async Task WriteAsync(
        VideoSource source, string proxyPath, string thumbnailPath, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var suffix = $".{Guid.NewGuid():N}.partial";
        try
        {
            var lastSeconds = await EncodeAsync(source, proxyPath + suffix, progress, cancellation);
            await WriteThumbnailAsync(source, proxyPath + suffix, lastSeconds / 2, thumbnailPath + suffix, cancellation);
            File.Move(thumbnailPath + suffix, thumbnailPath, overwrite: true);
            File.Move(proxyPath + suffix, proxyPath, overwrite: true);
            progress?.Report(1);
        }
        finally
        {
            foreach (var partial in new[] { proxyPath + suffix, thumbnailPath + suffix }.Where(File.Exists))
            {
                File.Delete(partial);
            }
        }
    }

    /// <returns>The last frame's time.</returns>
    private static async Task<double> EncodeAsync(VideoSource source, string path, IProgress<double>? progress, CancellationToken cancellation)
    {
        var size = source.SizeWithin(LongSidePixels);
        var lastSeconds = 0.0;
        var frames = PipeSource.Create((input, token) => Task.Factory.StartNew(
            () =>
            {
                Pipes.Widen(input);
                using var ivf = new IvfWriter(input, size);
                foreach (var frame in source.DecodeAsync(size, PixelLayout.Yuv420, token).ToBlockingEnumerable(token))
                {
                    using (frame)
                    {
                        ivf.Write(frame);
                        progress?.Report(source.ShareAt(lastSeconds = frame.Seconds));
                    }
                }
            },
            token, TaskCreationOptions.LongRunning, TaskScheduler.Default));

        await RunAsync(
            [
                "-probesize", "32", "-f", "ivf", "-i", "pipe:0", "-fps_mode", "passthrough", "-enc_time_base", "1:1000000",

                // The stated rate only picks the H.264 level and the quality; left out, it would be a million.
                "-c:v", "libx264", "-preset", "superfast", "-crf", "24", "-g", "12", "-bf", "0", "-x264-params", "fps=30:force-cfr=1",
                "-colorspace", PictureFilters.YuvMatrix(source.Stream), "-color_range", "tv", "-color_primaries", "bt709", "-color_trc", "bt709",

                // MP4 takes only the last frame's duration from this, and without one that frame would never be shown.
                "-bsf:v", "setts=duration=40000", "-video_track_timescale", "1000000", "-movflags", "+faststart", "-f", "mp4", Ffmpeg.Url(path),
            ],
            frames, cancellation);
        return lastSeconds;
    }

    private static Task WriteThumbnailAsync(VideoSource source, string proxyPath, double seconds, string path, CancellationToken cancellation)
    {
        var size = source.SizeWithin(ThumbnailLongSidePixels);
        return RunAsync(
            [
                "-ss", seconds.ToString("F6", CultureInfo.InvariantCulture), .. Ffmpeg.Input(proxyPath), "-frames:v", "1",
                "-vf", $"scale={size.Width}:{size.Height}:out_color_matrix=bt601,setsar=1", "-c:v", "mjpeg", "-q:v", "4", "-f", "mjpeg", Ffmpeg.Url(path),
            ],
            PipeSource.Null, cancellation);
    }

    private static async Task RunAsync(string[] arguments, PipeSource input, CancellationToken cancellation)
    {
        var log = new StringBuilder();
        var encoder = Ffmpeg.Command("ffmpeg", ["-nostdin", .. arguments])
            .WithStandardInputPipe(input)
            .WithStandardErrorPipe(PipeTarget.ToStringBuilder(log));
        if (!await encoder.SucceedsAsync(cancellation))
        {
            throw new IOException($"ffmpeg could not write the video's preview: {log.ToString().Trim()}");
        }
    }
}
