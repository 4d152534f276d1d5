using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each keypoint's site projects to where the tracker saw it. A keypoint fades out with its confidence.</summary>
internal sealed class ReprojectionTerm(Track track, PoseGuess?[] guesses) : ITerm
{
    /// <summary>A tracker's error grows with the person's size in the picture, so it is stated at the body.</summary>
    private const double SigmaMetres = 0.013;

    /// <summary>Hips are hidden by clothes; the several points of a face, hand or foot share one error between them.</summary>
    private const double HipLooseness = 1.5, FaceAndHandLooseness = 1.7, FootLooseness = 1.3;

    private const double OutlierSigmas = 2.5;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        if (guesses[moments[0].Frame] is not { Sight.PixelsPerMetre: var pixelsPerMetre })
        {
            return;
        }

        var sightings = track.Frame(moments[0].Frame);
        for (var index = 0; index < sightings.Length; index++)
        {
            if (sightings[index] is { Seen: true } sighting)
            {
                var usual = SigmaMetres * Looseness((Keypoint)index) * pixelsPerMetre;
                var sigma = Math.Sqrt(usual * usual + sighting.SpreadPixels * sighting.SpreadPixels / 4) * (3 - 2 * sighting.Confidence);
                Projection.Charge(moments[0], Sites.Keypoints[index], sighting.X, sighting.Y, sigma,
                    Loss.Robust(OutlierSigmas), Math.Min(1, 4 * sighting.Confidence), residuals);
            }
        }
    }

    private static double Looseness(Keypoint keypoint) => keypoint switch
    {
        Keypoint.LeftUpLeg or Keypoint.RightUpLeg => HipLooseness,
        >= Keypoint.LeftEye or <= Keypoint.RightEar => FaceAndHandLooseness,
        >= Keypoint.LeftHeel => FootLooseness,
        _ => 1,
    };
}
