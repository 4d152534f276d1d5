using System.Text;
using CliWrap;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Scenes;

/// <summary>Films a motion as real video, with a figure just human enough for the pose network to follow.</summary>
public static class CapsuleVideo
{
    /// <summary>Writes H.264 through the first view's cameras, at an even rate, in the container that the extension names.</summary>
    /// <param name="motion">The performer, who is left out of frames that are not <see cref="Motion.Observed"/>.</param>
    /// <param name="bystander">Someone else, in other clothes, with as many frames.</param>
    public static async Task WriteAsync(Motion motion, string path, Motion? bystander = null, CancellationToken cancellation = default)
    {
        var cameras = motion.Views[0].Cameras;
        var framesPerSecond = motion.Times.Count > 1 ? (motion.Times.Count - 1) / (motion.Times[^1] - motion.Times[0]) : 30;
        var frames = PipeSource.Create(async (input, token) =>
        {
            var canvas = new CapsuleCanvas(cameras[0].Width, cameras[0].Height);
            for (var frame = 0; frame < motion.Times.Count; frame++)
            {
                canvas.Clear(cameras[frame]);
                foreach (var (person, outfit) in new[] { (motion, Outfit.Red), (bystander, Outfit.Green) })
                {
                    if (person?.Observed[frame] == true)
                    {
                        CapsuleFigure.Draw(canvas, person.Skeleton, person.Poses[frame], person.HeightMetres, outfit);
                    }
                }

                await input.WriteAsync(canvas.Rgb, token);
            }
        });

        var log = new StringBuilder();
        var result = await Cli.Wrap("ffmpeg")
            .WithArguments(
            [
                "-loglevel", "error", "-y", "-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", $"{cameras[0].Width}x{cameras[0].Height}",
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
