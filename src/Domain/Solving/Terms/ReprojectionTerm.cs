using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each keypoint's site projects to where the tracker saw it.</summary>
internal sealed class ReprojectionTerm(Track track, PoseGuess?[] guesses) : ITerm
{
    /// <summary>A tracker's error grows with the person's size in the picture, so it is stated at the body.</summary>
    private const double SigmaMetres = 0.015, Hip = 1.5, Spread = 0.5, Scale = 2.5, Small = 1.7;

    private const double NearestMetres = 0.1;

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (moment, camera) = (moments[0], residuals.Setting.Camera);
        if (guesses[moment.Frame] is not { Sight.PixelsPerMetre: var pixelsPerMetre })
        {
            return;
        }

        var worldFromCamera = camera.CameraFromWorld.Rotation.Inverse();
        var sightings = track.Frame(moment.Frame);
        for (var index = 0; index < sightings.Length; index++)
        {
            var (sighting, site) = (sightings[index], Sites.Keypoints[index]);
            if (!sighting.Seen)
            {
                continue;
            }

            var point = camera.CameraFromWorld * moment.Body[site];
            var depth = Math.Max(point.Z, NearestMetres);
            var sigma = double.Hypot(SigmaMetres * Looseness((Keypoint)index) * pixelsPerMetre, Spread * sighting.SpreadPixels) * (3 - 2 * sighting.Confidence);
            var projected = point * (camera.FocalPixels / depth / sigma);
            var (x, y) = (projected.X - (sighting.X - camera.Width / 2.0) / sigma, projected.Y - (sighting.Y - camera.Height / 2.0) / sigma);
            if (residuals.Charge(x * x + y * y, Loss.Robust(Scale), Math.Min(1, 4 * sighting.Confidence)))
            {
                for (var axis = 0; axis < 2; axis++)
                {
                    var across = (axis == 0 ? Vec3.UnitX : Vec3.UnitY) * (camera.FocalPixels / depth / sigma);
                    residuals.ByPoint(moment, site, worldFromCamera * (across with { Z = point.Z > NearestMetres ? -projected[axis] / depth : 0 }));
                    residuals.BySetting(Setting.LogFocal, projected[axis]);
                    residuals.Close(axis == 0 ? x : y);
                }
            }
        }
    }

    /// <summary>Hips are hidden by clothes; the several points of a face, hand or foot share one error between them.</summary>
    private static double Looseness(Keypoint keypoint) => keypoint switch
    {
        Keypoint.LeftUpLeg or Keypoint.RightUpLeg => Hip,
        >= Keypoint.LeftEye or <= Keypoint.RightEar => Small,
        >= Keypoint.LeftHeel => 1.3,
        _ => 1,
    };
}
