using MocapWeb.Vision.Foreground;

namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>
/// Background subtraction that leaves out cast shadows and reflections in the floor. Colour alone cannot tell those from clothes of the
/// scenery's hue, so the trial's bodies teach which changes are which: those that lie on them, and those that lie well off.
/// </summary>
internal sealed class Subtraction
{
    /// <summary>In heights from the fitted body: a change further off than this is not the performer's.</summary>
    private const float Clear = 0.04f;

    /// <summary>Wider bounds than the backdrop's own, within which a change may be learnt to be a shadow.</summary>
    private const float DeepestShadow = 0.25f, ShadowTint = 0.35f;

    private readonly Backdrop backdrop;

    /// <summary>By <see cref="Change.Signature"/>: the label, or <see cref="Label.Scenery"/> where the bodies taught nothing.</summary>
    private readonly byte[] learnt;

    public Subtraction(BackdropTrial trial)
    {
        backdrop = trial.Backdrop;
        var (worn, cast, labels) = (new ColourHistogram(), new ColourHistogram(), new byte[backdrop.Rgb.Length / 3]);
        foreach (var fit in trial.Fits)
        {
            var gain = backdrop.Compare(fit.Picture, labels);
            for (var pixel = 0; pixel < labels.Length; pixel++)
            {
                if (labels[pixel] != Label.Scenery &&
                    fit.Clearance(pixel % backdrop.Size.Width, pixel / backdrop.Size.Width, isGenerous: false) is var clearance and (< 0 or > Clear))
                {
                    (clearance < 0 ? worn : cast).Add(backdrop.ChangeAt(fit.Picture, pixel, gain).Signature);
                }
            }
        }

        learnt = [.. worn.Shares().Zip(cast.Shares(), (on, off) => (On: on * worn.Total, Off: off * cast.Total))
            .Select(count => count.On + count.Off < 1 ? Label.Scenery : count.On > count.Off ? Label.Person : Label.Shadow)];
        TypicalHeightPixels = (int)trial.Fits.Select(fit => fit.Figure.Stature.Height).Order().ElementAtOrDefault(trial.Fits.Length / 2);
    }

    public int TypicalHeightPixels { get; }

    public void Classify(byte[] picture, Span<byte> labels)
    {
        var gain = backdrop.Compare(picture, labels);
        for (var pixel = 0; labels[pixel..].IndexOfAnyExcept(Label.Scenery) is >= 0 and var ahead; pixel++)
        {
            var change = backdrop.ChangeAt(picture, pixel += ahead, gain);
            if (learnt[change.Signature] is not Label.Scenery and var label && change.IsShadowLike(DeepestShadow, ShadowTint, backdrop.Tolerance / 2))
            {
                labels[pixel] = label;
            }
        }

        // A pixel on the outline mixes the performer with the scenery, and so passes for shadow.
        const byte Rim = Label.Person - 1;
        var width = backdrop.Size.Width;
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
