using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Threading.Channels;
using CliWrap;

namespace MocapWeb.Vision.Video;

/// <summary>Streams a video's frames from ffmpeg, in order, a few ahead of their reader.</summary>
internal static class VideoDecoder
{
    private const int FramesAhead = 4;

    /// <summary>
    /// Only the source's range is given. Times start at 0 and rise strictly, and are the same at any size and layout. The caller disposes each frame.
    /// A file that turns out to be damaged or cut short throws after its last good frame.
    /// </summary>
    public static async IAsyncEnumerable<VideoFrame> DecodeAsync(
        this VideoSource source, Size size, PixelLayout layout, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        var frames = Channel.CreateBounded<VideoFrame>(FramesAhead);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var decoding = RunAsync(source, size, layout, frames.Writer, stop.Token);
        try
        {
            // Frames before the range are decoded and dropped: a seek lands on different frames in different containers.
            var (footage, count, firstMicroseconds, fileSeconds) = (source.Footage, 0, 0L, 0.0);
            await foreach (var frame in frames.Reader.ReadAllAsync(cancellation))
            {
                cancellation.ThrowIfCancellationRequested();
                fileSeconds = frame.Seconds;
                if (footage.EndsBefore(fileSeconds))
                {
                    frame.Dispose();
                    break;
                }

                if (footage.StartsAfter(fileSeconds))
                {
                    frame.Dispose();
                    continue;
                }

                firstMicroseconds = count == 0 ? frame.Microseconds : firstMicroseconds;
                frame.Microseconds = footage.FramesPerSecond is { } rate ? (long)Math.Round(1e6 * count / rate) : frame.Microseconds - firstMicroseconds;
                frame.Index = count++;
                VideoSource.CheckLength(frame.Seconds, count);
                yield return frame;
            }

            if (!footage.EndsBefore(fileSeconds))
            {
                await decoding;
            }

            if (count == 0)
            {
                throw footage.NoFrames(fileSeconds);
            }
        }
        finally
        {
            await stop.CancelAsync();
            await decoding.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task RunAsync(
        VideoSource source, Size size, PixelLayout layout, ChannelWriter<VideoFrame> frames, CancellationToken cancellation)
    {
        using var log = new DecoderLog();
        var count = 0;
        try
        {
            var filters = PictureFilters.For(source.Stream, size, layout).Append(DecoderLog.Filters);
            var decoder = Ffmpeg.Command("ffmpeg",
                [
                    "-nostdin", "-noautorotate", .. Ffmpeg.Input(source.Path), "-map", $"0:{source.Stream.Index}",
                    "-filter_threads", "1", "-vf", string.Join(',', filters),
                    "-fps_mode", "passthrough", "-enc_time_base", "1:1000000", "-threads", "1", "-f", "rawvideo", "pipe:1",
                ])
                .WithStandardErrorPipe(PipeTarget.Create(log.ReadAsync))
                .WithStandardOutputPipe(PipeTarget.Create((pixels, token) => Task.Factory.StartNew(
                    () => count = Slice(pixels, token), token, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
            if (!await decoder.SucceedsAsync(cancellation) || count == 0 || log.Refusal is not null)
            {
                throw log.Refusal ?? VideoErrors.Damaged();
            }
        }
        finally
        {
            frames.Complete();
        }

        // On a thread of its own: a frame takes dozens of reads from the pipe, and blocking ones cost far less.
        int Slice(Stream pixels, CancellationToken token)
        {
            Pipes.Widen(pixels);
            var (index, first, last) = (0, 0L, long.MinValue);
            var scale = new Vector2((float)size.Width / source.Width, (float)size.Height / source.Height);
            while (true)
            {
                var frame = new VideoFrame(size, layout) { Scale = scale, Colours = YuvColours.Of(source.Stream) };
                if (pixels.ReadAtLeast(frame.Pixels, frame.Pixels.Count, throwOnEndOfStream: false) < frame.Pixels.Count)
                {
                    frame.Dispose();
                    return index;
                }

                // A frame that does not advance the clock is never displayed.
                if (log.NextMicroseconds(token) is not { } time || time <= last)
                {
                    frame.Dispose();
                    continue;
                }

                (first, last) = (index == 0 ? time : first, time);
                (frame.IndexInFile, frame.FileMicroseconds, frame.Microseconds) = (index++, time, time - first);
                frames.WriteAsync(frame, token).AsTask().GetAwaiter().GetResult();
            }
        }
    }
}
