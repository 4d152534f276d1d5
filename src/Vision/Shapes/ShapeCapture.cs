using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Shapes;

/// <summary>A view's video, and where the performer's masks in it come from.</summary>
public sealed record ShapeSource(VideoSource Video);

/// <summary>Gathers what the videos of a solved take show of the performer's body.</summary>
public static class ShapeCapture
{
    /// <summary>Enough for colours a centimetre apart, on a performer who is a third of the picture high.</summary>
    private const int LongSidePixels = 1280;

    /// <summary>Those of some frames in which a view shows the whole performer, and gives a mask.</summary>
    /// <param name="sources">By <see cref="MotionView.Index"/>; null for a view that has keypoints alone.</param>
    public static async Task<Instant[]> ReadAsync(Motion motion, IReadOnlyList<ShapeSource?> sources, int[] frames, CancellationToken ct = default)
    {
        var stills = new List<(int Frame, Still Still)>();
        using var network = new MaskNetwork();
        foreach (var (place, view) in motion.Views.Index())
        {
            var wanted = frames.Where(frame => FrameChoice.ShowsWhole(motion, view, frame)).ToLookup(frame => view.VideoFrame(frame)!.Value);
            if (sources.ElementAtOrDefault(view.Index) is not { } source || wanted.Count == 0)
            {
                continue;
            }

            foreach (var picture in await PicturesAsync(source.Video, [.. wanted.Select(group => group.Key)], ct))
            {
                var frame = wanted[picture.Index].First();
                if (network.Find(picture, view.Track.Frame(frame)) is { } mask)
                {
                    stills.Add((frame, new(place, mask, picture.ColourAt)));
                }
            }
        }

        return [.. stills.GroupBy(each => each.Frame, (frame, group) => new Instant(frame, [.. group.Select(each => each.Still)], []))];
    }

    /// <summary>They are never disposed, and so keep their buffers for as long as a still reads colours from them.</summary>
    private static async Task<List<VideoFrame>> PicturesAsync(VideoSource video, HashSet<int> wanted, CancellationToken ct)
    {
        var pictures = new List<VideoFrame>();
        await foreach (var picture in video.DecodeAsync(video.SizeWithin(LongSidePixels), PixelLayout.Rgb, ct))
        {
            if (!wanted.Contains(picture.Index))
            {
                picture.Dispose();
                continue;
            }

            pictures.Add(picture);
            if (pictures.Count == wanted.Count)
            {
                break;
            }
        }

        return pictures;
    }
}
