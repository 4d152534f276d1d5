using System.Text;
using CliWrap;

namespace MocapWeb.Scenes;

public static class VideoFile
{
    /// <summary>Writes RGB pictures as H.264, at the mean rate of their times, in the container that the extension names.</summary>
    public static async Task WriteAsync(
        string path, int width, int height, IReadOnlyList<double> times, IEnumerable<byte[]> pictures, CancellationToken cancellation = default)
    {
        var framesPerSecond = times.Count > 1 ? (times.Count - 1) / (times[^1] - times[0]) : 30;
        var frames = PipeSource.Create(async (input, token) =>
        {
            foreach (var picture in pictures)
            {
                await input.WriteAsync(picture, token);
            }
        });

        var log = new StringBuilder();
        var result = await Cli.Wrap("ffmpeg")
            .WithArguments(
            [
                "-loglevel", "error", "-y", "-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", $"{width}x{height}",
                "-framerate", FormattableString.Invariant($"{framesPerSecond:F4}"), "-i", "pipe:0",
                "-c:v", "libx264", "-preset", "ultrafast", "-crf", "18", "-pix_fmt", "yuv420p", "-colorspace", "smpte170m", "file:" + path,
            ])
            .WithStandardInputPipe(frames)
            .WithStandardErrorPipe(PipeTarget.ToStringBuilder(log))
            .WithValidation(CommandResultValidation.None)
            .ExecuteAsync(cancellation);
        if (!result.IsSuccess)
        {
            throw new IOException($"ffmpeg could not write the video: {log}");
        }
    }
}
