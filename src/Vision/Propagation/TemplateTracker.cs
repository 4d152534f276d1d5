using System.Numerics;
using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.Propagation;

/// <summary>
/// Follows a point from frame to frame as D'Apuzzo and others do: a linear prediction, a search by correlation, then least
/// squares. Each frame is also matched to the first, which takes out the drift and tells when the joint no longer looks itself.
/// </summary>
internal sealed class TemplateTracker
{
    private const int Radius = 12;
    private const float SigmaSteps = 6;

    private readonly PropagationOptions options;

    private readonly Patch first = new(Radius, SigmaSteps), latest = new(Radius, SigmaSteps);
    private readonly LimbColours limb;
    private readonly float step;
    private Vector2 place, velocity;
    private float radians, spin;

    public TemplateTracker(Picture picture, Vector2 place, float pixelsPerMetre, PropagationOptions options)
    {
        (this.place, this.options, step) = (place, options, options.StepMetres * pixelsPerMetre);
        limb = new(picture, place, step);
        var isolated = Isolate(picture, place);
        first.Cut(isolated, ImageFromPatch(place, 0));
        latest.Cut(isolated, ImageFromPatch(place, 0));
    }

    /// <summary>Where the point is in the next frame, or null once it is lost.</summary>
    public Vector2? Follow(Picture picture)
    {
        var (isolated, guess) = (Isolate(picture, place + velocity), ImageFromPatch(place + velocity, radians + spin));
        var match = latest.Fit(isolated, latest.Search(isolated, guess, options.SearchSteps, options.SearchSteps), options.Prior);
        if (match.Quality < options.LeastQuality || match.SigmaSteps > options.MostSigmaSteps
            || match.Contrast is < 0.6f or > 1.6f || !picture.Shows(match.Place))
        {
            return null;
        }

        var anchored = first.Fit(isolated, ImageFromPatch(match.Place, TurnOf(match)), options.Prior);
        if (anchored.Quality < options.LeastLikeness || anchored.Contrast is < 0.5f or > 2)
        {
            return null;
        }

        var best = anchored.Quality > options.SureLikeness ? anchored : match;
        (velocity, spin) = (match.Place - place, float.Ieee754Remainder(TurnOf(match) - radians, float.Tau) / 2);
        (place, radians) = (best.Place, TurnOf(best));
        latest.Cut(isolated, ImageFromPatch(place, radians));
        return place;
    }

    private static float TurnOf(Match match) =>
        MathF.Atan2(match.ImageFromPatch.M12 - match.ImageFromPatch.M21, match.ImageFromPatch.M11 + match.ImageFromPatch.M22);

    private Matrix3x2 ImageFromPatch(Vector2 centre, float turn) => (Matrix3x2.CreateRotation(turn) * step) with { Translation = centre };

    /// <summary>Four samples a step, as the picture may be finer than the patch.</summary>
    private Picture Isolate(Picture picture, Vector2 centre)
    {
        var (across, down) = (new Vector2(step / 4, step / 4), new Vector2(-step / 4, step / 4));
        Vector4 At(Vector2 at) => limb.Isolate(picture.ColourAt(at));
        return Picture.Paint(
            centre, step, Radius + options.SearchSteps + 4, at => (At(at + across) + At(at - across) + At(at + down) + At(at - down)) / 4);
    }
}
