using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using MocapWeb.Domain;
using MocapWeb.Domain.Shapes;
using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>The performer's silhouettes in a video, from a user's masks or by subtracting the background.</summary>
internal sealed class SilhouetteReader
{
    private readonly VideoSource video;
    private readonly MaskOptions maskOptions;
    private readonly BackgroundSubtraction? subtraction;
    private readonly MaskVideo? masks;
    private FirstAppearance? firstAppearance;

    private SilhouetteReader(
        VideoSource video, Size size, List<double> times, BackgroundSubtraction? subtraction, MaskVideo? masks, MaskOptions maskOptions) =>
        (this.video, Size, Times, this.subtraction, this.masks, this.maskOptions) = (video, size, times, subtraction, masks, maskOptions);

    internal Size Size { get; }

    internal IReadOnlyList<double> Times { get; }

    /// <summary>Reads the video through once, to learn its background.</summary>
    /// <exception cref="BadInputException">The camera moves, an aid does not fit the video, or nobody is at the picked point.</exception>
    public static async Task<SilhouetteReader> OpenAsync(
        VideoSource video, SilhouetteInputs? inputs = null, SegmentationOptions? options = null, Action<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var reader = await LearnAsync(video, inputs ?? new(), options ?? new(), progress, cancellation);
        if (video.Footage.Person is { } pick)
        {
            reader.firstAppearance =
                await FirstAppearance.OfAsync(pick, (double)reader.Size.Width / video.Width, reader.Times, reader.ReadAsync(cancellation));
        }

        return reader;
    }

    /// <summary>The masks of some frames, by their numbers. A frame that shows nobody is left out.</summary>
    public async Task<IReadOnlyDictionary<int, PersonMask>> MasksAsync(IEnumerable<int> frames, CancellationToken cancellation = default)
    {
        var (wanted, found) = (frames.ToHashSet(), new Dictionary<int, PersonMask>());
        var maskFromPicture = Matrix3x2.CreateScale((float)Size.Width / video.Width, (float)Size.Height / video.Height);
        await foreach (var silhouette in ReadAsync(cancellation))
        {
            if (wanted.Remove(silhouette.Frame) && silhouette.AreaPixels > 0)
            {
                var values = Array.ConvertAll(silhouette.Labels, label => label == Label.Person ? label : Label.Background);
                found[silhouette.Frame] = new(Size.Width, Size.Height, values, maskFromPicture);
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
        using var silhouette = new Silhouette(Size, maskOptions) { FirstAppearance = firstAppearance };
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

    private static async Task<SilhouetteReader> LearnAsync(
        VideoSource video, SilhouetteInputs inputs, SegmentationOptions options, Action<double>? progress, CancellationToken cancellation)
    {
        var masks = inputs.MaskPath is { } path ? await MaskVideo.OpenAsync(path, video, cancellation) : null;
        for (var size = video.SizeWithin(options.LongSidePixels); ; size = video.SizeWithin(options.LargeLongSidePixels))
        {
            var clean = masks is null && inputs.BackgroundPath is { } picture ? await CleanPlate.ReadAsync(picture, video, size, cancellation) : null;
            var times = new List<double>();
            var samples = await FrameSamples.EvenlyAsync(video, size, frame =>
            {
                times.Add(frame.Seconds);
                progress?.Invoke(video.ShareAt(frame.Seconds));
            }, cancellation);
            if (masks is not null)
            {
                return new(video, size, times, null, masks, options.Masks);
            }

            if (FixedCamera.Moves(samples.Few(12), size))
            {
                throw new BadInputException(
                    "The camera moves in this video, and the silhouette tracker needs a fixed one. " +
                    "Trim the take to a stretch in which it stands still, bring a mask video, or choose the neural or the keyframes tracker.");
            }

            var hypothesis = clean is null
                ? BackgroundEstimator.Of(samples, options)
                : BackgroundHypothesis.Of(CleanPlate.Fitted(clean, samples, options), samples, options);
            var subtraction = new BackgroundSubtraction(hypothesis, options);
            if (subtraction.TypicalHeightPixels >= options.LeastHeightPixels || size == video.SizeWithin(options.LargeLongSidePixels))
            {
                return new(video, size, times, subtraction, null, options.Masks);
            }

            progress = null;
        }
    }
}
