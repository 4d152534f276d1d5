using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Contacts;

/// <summary>A hand that stays put while its shoulder moves about is holding something: a bar, a rail, the floor.</summary>
internal static class HandContactDetector
{
    public static void AddTo(ContactWeights contacts, (Track Track, StabilisedVelocity Picture)[] views, ContactOptions options)
    {
        var segmenter = new ContactSegmenter(views[0].Track.Times, options);
        for (var side = 0; side < 2; side++)
        {
            Func<int, Vec3?> Pixels(Track track, Keypoint left) =>
                frame => track[frame, left + side] is var sighting && sighting.Confidence > options.ClearHandConfidence ? new(sighting.X, sighting.Y, 0) : null;
            double Stillness(int frame) => views.Where(view => Pixels(view.Track, Keypoint.LeftHand)(frame) is not null)
                .Select(view => view.Picture.Stillness(frame, Pixels(view.Track, Keypoint.LeftHand), options.HandSpeedSeconds)).DefaultIfEmpty(-1).Average();
            double Travel((int, int) run, Keypoint left) => views.Max(view => view.Picture.Travel(run, Pixels(view.Track, left)));
            foreach (var (frame, weight) in segmenter.Find(Stillness)
                .Where(run => Travel(run, Keypoint.LeftArm) > Math.Max(options.GripShoulderMetres, options.GripShoulderRatio * Travel(run, Keypoint.LeftHand)))
                .SelectMany(segmenter.Fade))
            {
                contacts[frame, BodyLocators.Soles.Length + side].Planted = options.GripWeight * weight;
            }
        }
    }
}
