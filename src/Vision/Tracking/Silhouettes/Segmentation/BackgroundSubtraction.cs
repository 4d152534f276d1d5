using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>
/// Background subtraction that leaves out cast shadows and reflections in the floor. Colour alone cannot tell those from clothes of the
/// background's hue, so the hypothesis's bodies teach which changes are which: those that lie on them, and those that lie well off.
/// </summary>
internal sealed class BackgroundSubtraction
{
    /// <summary>In heights from the fitted body: a change further off than this is not the performer's.</summary>
    private const float Clear = 0.04f;

    private readonly BackgroundModel background;
    private readonly SegmentationOptions options;

    /// <summary>By a distortion's signature: the label, or <see cref="Label.Background"/> where the bodies taught nothing.</summary>
    private readonly byte[] learnt;

    public BackgroundSubtraction(BackgroundHypothesis hypothesis, SegmentationOptions options)
    {
        (background, this.options) = (hypothesis.Background, options);
        var (worn, cast, labels) = (new ColourHistogram(), new ColourHistogram(), new byte[background.Rgb.Length / 3]);
        foreach (var fit in hypothesis.Fits)
        {
            var gain = background.Compare(fit.Picture, labels);
            for (var pixel = 0; pixel < labels.Length; pixel++)
            {
                if (labels[pixel] != Label.Background &&
                    fit.Clearance(pixel % background.Size.Width, pixel / background.Size.Width, isGenerous: false)
                        is var clearance and (< 0 or > Clear))
                {
                    (clearance < 0 ? worn : cast).Add(background.DistortionAt(fit.Picture, pixel, gain).Signature);
                }
            }
        }

        learnt = [.. worn.Shares().Zip(cast.Shares(), (on, off) => (On: on * worn.Total, Off: off * cast.Total))
            .Select(count => count.On + count.Off < 1 ? Label.Background : count.On > count.Off ? Label.Person : Label.Shadow)];
        TypicalHeightPixels = (int)hypothesis.Fits.Select(fit => fit.Model.BodyScale.Height).Order().ElementAtOrDefault(hypothesis.Fits.Length / 2);
    }

    public int TypicalHeightPixels { get; }

    public void Classify(byte[] picture, Span<byte> labels)
    {
        var gain = background.Compare(picture, labels);
        for (var pixel = 0; labels[pixel..].IndexOfAnyExcept(Label.Background) is >= 0 and var ahead; pixel++)
        {
            var distortion = background.DistortionAt(picture, pixel += ahead, gain);
            if (learnt[distortion.Signature] is not Label.Background and var label
                && distortion.IsShadowLike(options.DeepestLearntShadow, options.LearntShadowTint, background.Tolerance / 2))
            {
                labels[pixel] = label;
            }
        }

        // A pixel on the outline mixes the performer with the background, and so passes for shadow.
        const byte Rim = Label.Person - 1;
        var width = background.Size.Width;
        for (var pixel = width; labels[pixel..^width].IndexOf(Label.Shadow) is >= 0 and var ahead; pixel++)
        {
            pixel += ahead;
            var touches =
                Math.Max(Math.Max(labels[pixel - 1], labels[pixel + 1]), Math.Max(labels[pixel - width], labels[pixel + width])) == Label.Person;
            labels[pixel] = touches ? Rim : Label.Shadow;
        }

        labels.Replace(Rim, Label.Person);
    }
}
