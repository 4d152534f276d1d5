using MocapWeb.Domain;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>A user's own masks, matched to the video frame for frame, whatever their size and rate.</summary>
internal sealed record MaskVideo(VideoSource Source)
{
    /// <exception cref="BadInputException">It is no video, or has another shape or length.</exception>
    public static async Task<MaskVideo> OpenAsync(string path, VideoSource video, CancellationToken cancellation)
    {
        var (masks, count) = await ReadAsync();
        CleanPlate.RequireShape("The mask video", masks.Width, masks.Height, video);
        var expected = (await (await VideoSource.OpenAsync(video.Path, null, cancellation)).ListFramesAsync(cancellation)).Empty.FrameCount;
        return count == expected ? new(masks) : throw new BadInputException(
            $"The mask video has {count} frames, but the video has {expected}. " +
            "Make a mask for each frame of the whole, untrimmed video, or leave the mask video out to have the background estimated.");

        async Task<(VideoSource, int)> ReadAsync()
        {
            try
            {
                var source = await VideoSource.OpenAsync(path, null, cancellation);
                return (source, (await source.ListFramesAsync(cancellation)).Empty.FrameCount);
            }
            catch (BadInputException error)
            {
                throw new BadInputException($"The mask video cannot be used. {error.Message}", error);
            }
        }
    }

    /// <summary>Moves on to a frame and labels its pixels. The performer is whichever of light and dark covers less of the picture's rim.</summary>
    /// <param name="frames">With brightness first, as video levels from 16 to 235.</param>
    public static async Task ReadAsync(IAsyncEnumerator<VideoFrame> frames, int indexInFile, byte[] labels)
    {
        while (await frames.MoveNextAsync())
        {
            using var frame = frames.Current;
            if (frame.IndexInFile == indexInFile)
            {
                Threshold(frame.Pixels.AsSpan(0, labels.Length), frame.Size.Width, labels);
                return;
            }
        }

        Array.Clear(labels);
    }

    private static void Threshold(ReadOnlySpan<byte> brightness, int width, byte[] labels)
    {
        const int Grey = 126;
        var (height, lightRim) = (labels.Length / width, 0);
        for (var y = 0; y < height; y++)
        {
            lightRim += (brightness[y * width] > Grey ? 1 : 0) + (brightness[y * width + width - 1] > Grey ? 1 : 0);
        }

        for (var pixel = 0; pixel < labels.Length; pixel++)
        {
            labels[pixel] = brightness[pixel] > Grey == lightRim <= height ? Label.Person : Label.Background;
        }
    }
}
