using System.Drawing;
using System.Runtime.CompilerServices;
using MocapWeb.Domain;
using MocapWeb.Vision.Silhouettes.Masks;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Silhouettes;

/// <summary>The performer's silhouettes in a video, from a user's masks or by subtracting the background.</summary>
public sealed class SilhouetteReader
{
    /// <summary>
    /// The video is read at the first size, or at the second if that leaves the performer shorter than <see cref="LeastHeightPixels"/>.
    /// </summary>
    private const int UsualLongSidePixels = 640, LargeLongSidePixels = 1280, LeastHeightPixels = 60;

    private readonly VideoSource video;
    private readonly Subtraction? subtraction;
    private readonly MaskVideo? masks;
    private readonly Rectangle firstPlace;

    private SilhouetteReader(VideoSource video, FrameSamples samples, Subtraction? subtraction, MaskVideo? masks)
    {
        (this.video, Size, Times, this.subtraction, this.masks) = (video, samples.Size, samples.Times, subtraction, masks);
        firstPlace = video.Footage.Person is { } pick && subtraction is not null ? PickedPlace.AtStart(pick, video, samples, subtraction) : default;
    }

    internal Size Size { get; }

    internal IReadOnlyList<double> Times { get; }

    /// <summary>Reads the video through once, to learn its background.</summary>
    /// <exception cref="BadInputException">The camera moves, or an aid does not fit the video.</exception>
    public static async Task<SilhouetteReader> OpenAsync(
        VideoSource video, SilhouetteAids? aids = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var masks = aids?.MaskPath is { } path ? await MaskVideo.OpenAsync(path, video, cancellation) : null;
        for (var size = video.SizeWithin(UsualLongSidePixels); ; size = video.SizeWithin(LargeLongSidePixels))
        {
            var clean = masks is null && aids?.BackgroundPath is { } picture ? await CleanPlate.ReadAsync(picture, video, size, cancellation) : null;
            var samples = await FrameSamples.ReadAsync(video, size, progress, cancellation);
            if (masks is not null)
            {
                return new(video, samples, null, masks);
            }

            FixedCamera.Require(samples);
            var subtraction = new Subtraction(clean is null ? BackdropEstimate.Of(samples) : Audition.Of(CleanPlate.Fitted(clean, samples), samples));
            if (subtraction.TypicalHeightPixels >= LeastHeightPixels || size == video.SizeWithin(LargeLongSidePixels))
            {
                return new(video, samples, subtraction, null);
            }

            progress = null;
        }
    }

    /// <summary>The masks of some frames, by their numbers. A frame that shows nobody is left out.</summary>
    public async Task<IReadOnlyDictionary<int, Mask>> MasksAsync(IEnumerable<int> frames, CancellationToken cancellation = default)
    {
        var (wanted, found) = (frames.ToHashSet(), new Dictionary<int, Mask>());
        await foreach (var silhouette in ReadAsync(cancellation))
        {
            if (wanted.Remove(silhouette.Frame) && silhouette.AreaPixels > 0)
            {
                found[silhouette.Frame] =
                    new(Size.Width, Size.Height, Array.ConvertAll(silhouette.Labels, label => label == Label.Person ? label : Label.Scenery));
            }

            if (wanted.Count == 0)
            {
                break;
            }
        }

        return found;
    }

    /// <summary>Every frame in order, in one object that is filled again for the next.</summary>
    internal async IAsyncEnumerable<Silhouette> ReadAsync([EnumeratorCancellation] CancellationToken cancellation = default)
    {
        using var silhouette = new Silhouette(Size) { LastPlace = firstPlace };
        await using var maskFrames = masks?.Source.DecodeAsync(Size, PixelLayout.Yuv420, cancellation).GetAsyncEnumerator(cancellation);
        await foreach (var frame in video.DecodeAsync(Size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                frame.Pixels.CopyTo(silhouette.Rgb);
                silhouette.Frame = frame.Index;
                if (maskFrames is null)
                {
                    subtraction!.Classify(silhouette.Rgb, silhouette.Labels);
                }
                else
                {
                    await MaskVideo.ReadAsync(maskFrames, frame.IndexInFile, silhouette.Labels);
                }
            }

            silhouette.KeepThePerformer(isNoisy: maskFrames is null);
            yield return silhouette;
        }
    }
}
