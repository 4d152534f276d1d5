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

    public static void AddTo(Contacts contacts, (Track Track, PictureMotion Picture)[] views)
    {
        var times = views[0].Track.Times;
        for (var side = 0; side < 2; side++)
        {
            Func<int, Vec3?> Pixels(Track track, Keypoint left) =>
                frame => track[frame, left + side] is var sighting && sighting.Confidence > ClearConfidence ? new(sighting.X, sighting.Y, 0) : null;
            double Stillness(int frame) => views.Where(view => Pixels(view.Track, Keypoint.LeftHand)(frame) is not null)
                .Select(view => view.Picture.Stillness(frame, Pixels(view.Track, Keypoint.LeftHand), SpeedSeconds)).DefaultIfEmpty(-1).Average();
            double Travel((int, int) run, Keypoint left) => views.Max(view => view.Picture.Travel(run, Pixels(view.Track, left)));
            foreach (var (frame, firmness) in Touches.Find(times, Stillness)
                .Where(run => Travel(run, Keypoint.LeftArm) > Math.Max(ShoulderMetres, ShoulderRatio * Travel(run, Keypoint.LeftHand)))
                .SelectMany(run => Touches.Fade(times, run)))
            {
                contacts[frame, Sites.Soles.Length + side].Planted = Firmness * firmness;
            }
        }
    }
}
