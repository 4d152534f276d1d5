using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Ground;

/// <summary>A hand that stays put while its shoulder moves about is holding something: a bar, a rail, the floor.</summary>
internal static class Grips
{
    /// <summary>The shoulder goes at least so far, and so many times further than the hand, which a walker's backswing does not manage.</summary>
    private const double ShoulderMetres = 0.15, ShoulderRatio = 5;

    private const double SpeedSeconds = 0.1, ClearConfidence = 0.5;

    /// <summary>A wrist rolls about its grip, so it is held less firmly than a sole.</summary>
    private const float Firmness = 0.25f;

    public static void AddTo(Contacts contacts, Track track, PictureMotion picture)
    {
        for (var side = 0; side < 2; side++)
        {
            Func<int, Vec3?> Pixels(Keypoint left) =>
                frame => track[frame, left + side] is var sighting && sighting.Confidence > ClearConfidence ? new(sighting.X, sighting.Y, 0) : null;
            var (hand, shoulder) = (Pixels(Keypoint.LeftHand), Pixels(Keypoint.LeftArm));
            foreach (var (frame, firmness) in Touches.Find(track.Times, frame => hand(frame) is null ? -1 : picture.Stillness(frame, hand, SpeedSeconds))
                .Where(run => picture.Travel(run, shoulder) > Math.Max(ShoulderMetres, ShoulderRatio * picture.Travel(run, hand)))
                .SelectMany(run => Touches.Fade(track.Times, run)))
            {
                contacts[frame, Sites.Soles.Length + side].Planted = Firmness * firmness;
            }
        }
    }
}
