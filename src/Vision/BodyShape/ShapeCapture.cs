using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Vision.BodyShape.Surfaces;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Tracking.Silhouettes.Segmentation;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Shapes;

/// <summary>The observations for body-shape fitting, from the videos of a solved take: masks, colours and, between views, surface points.</summary>
public static class ShapeCapture
{
    /// <summary>Enough for colours a centimetre apart, on a performer who is a third of the picture high.</summary>
    private const int LongSidePixels = 1280;

    /// <summary>Those of some frames in which a view shows the whole performer, and gives a mask.</summary>
    /// <param name="sources">By <see cref="MotionView.Index"/>; null for a view that has keypoints alone.</param>
    /// <exception cref="Domain.BadInputException">No view gives silhouettes, as when every camera moves.</exception>
    public static async Task<Exposure[]> ReadAsync(Motion motion, IReadOnlyList<ShapeSource?> sources, int[] frames, CancellationToken ct = default)
    {
        var stills = new List<(int Frame, Still Still)>();
        foreach (var (place, view) in motion.Views.Index())
        {
            var takeFrames = frames.Where(frame => FrameChoice.ShowsWhole(motion, view, frame))
                .DistinctBy(view.VideoFrame).ToDictionary(frame => view.VideoFrame(frame)!.Value);
            if (sources.ElementAtOrDefault(view.Index) is { } source && takeFrames.Count > 0)
            {
                var pictures = await PicturesAsync(source.Video, [.. takeFrames.Keys], ct);
                var masks = source.UsesNetwork ? NetworkMasks(pictures, view, takeFrames) : await SilhouettesAsync(source, pictures, ct);
                stills.AddRange(pictures.Zip(masks).Where(each => each.Second is not null)
                    .Select(each => (takeFrames[each.First.Index], new Still(place, each.Second!, each.First.ColourAt))));
            }
        }

        var byFrame = stills.ToLookup(each => each.Frame, each => each.Still);
        var clouds = await SurfaceMatcher.MeasureAsync(
            motion, [.. sources.Select(source => source?.Video)], byFrame.Select(group => group.Key), new SurfaceOptions(), ct);
        return [.. clouds.Select(cloud => new Exposure(cloud.Frame, [.. byFrame[cloud.Frame]], [.. cloud.Points.Select(point => point.Position)]))];
    }

    /// <summary>Whether OpenCV gave up on a picture, for callers that do not know that library.</summary>
    internal static bool IsImageError(Exception error) => error is OpenCvSharp.OpenCVException;

    private static PersonMask?[] NetworkMasks(List<VideoFrame> pictures, MotionView view, Dictionary<int, int> takeFrames)
    {
        using var network = new BlazePoseSegmenter();
        return [.. pictures.Select(picture => network.Find(picture, view.Track.Frame(takeFrames[picture.Index])))];
    }

    private static async Task<PersonMask?[]> SilhouettesAsync(ShapeSource source, List<VideoFrame> pictures, CancellationToken ct)
    {
        var reader = await SilhouetteReader.OpenAsync(source.Video, SilhouetteInputs.Among(source.SideFiles), options: null, progress: null, ct);
        var masks = await reader.MasksAsync(pictures.Select(picture => picture.Index), ct);
        return [.. pictures.Select(picture => masks.GetValueOrDefault(picture.Index))];
    }

    /// <summary>They are never disposed, and so keep their buffers for as long as a still reads colours from them.</summary>
    private static async Task<List<VideoFrame>> PicturesAsync(VideoSource video, int[] wanted, CancellationToken ct)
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
            if (pictures.Count == wanted.Length)
            {
                break;
            }
        }

        return pictures;
    }
}
