using System.Numerics;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Tracking.Neural.Detection;
using MocapWeb.Vision.Video;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Neural;

/// <summary>Detects again, where the other views say the performer is, in the frames that lost them or followed somebody else.</summary>
/// <param name="expected">On the same frames as the track that was found.</param>
internal sealed class GuidedRedetection(Track expected, NeuralOptions options)
{
    /// <summary>The radius of the body's circle over the distance from the hips to the furthest keypoint.</summary>
    private const float RadiusMargin = 1.05f;

    /// <summary>Null if nothing is gained.</summary>
    /// <param name="load">Called only if some frames need the networks.</param>
    public async Task<Track?> TrackAsync(VideoSource source, Track found, Func<PoseSearch> load, CancellationToken cancellation)
    {
        Track[] people = [found, .. found.Bystanders];
        var performer = people.MaxBy(ShareOfMatches)!;
        var track = found.WithoutSightings();
        track.Bystanders = [.. people.Where(person => person != performer).Select(person => person == found ? found.SightingsAlone() : person)];
        var wanted = new HashSet<int>();
        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            if (IsInPicture(frame) && (performer != found || !Matches(found.Frame(frame), frame)))
            {
                wanted.Add(frame);
            }

            if (performer == found)
            {
                found.Frame(frame).CopyTo(track.Frame(frame));
            }
        }

        if (wanted.Count < options.LeastRedetectedFrames)
        {
            return null;
        }

        var (gained, last) = (0, wanted.Max());
        using var poses = load();
        await foreach (var frame in source.DecodeAsync(source.SizeWithin(options.LongSidePixels), PixelLayout.Yuv420, cancellation).Take(last + 1))
        {
            using (frame)
            {
                if (wanted.Contains(frame.Index) && poses.Measure(frame, CropAt(frame.Index)) is { } pose && Matches(pose.Points, frame.Index))
                {
                    pose.WriteTo(track, frame.Index);
                    gained++;
                }
            }
        }

        return gained >= options.LeastRedetectedFrames ? track : null;
    }

    /// <summary>A bystander's track has only some of the frames.</summary>
    private double ShareOfMatches(Track person) => person.Times.Select((time, own) => (Own: own, Frame: expected.Times.Nearest(time)))
        .Where(at => person.ShowsPerson(at.Own) && expected.ShowsPerson(at.Frame))
        .Select(at => Matches(person.Frame(at.Own), at.Frame) ? 1.0 : 0).DefaultIfEmpty().Average();

    private bool IsInPicture(int frame) =>
        expected.ShowsPerson(frame) && Middle(expected.Frame(frame), LeftArm) is { X: >= 0, Y: >= 0 } neck
            && neck.X < expected.Width && neck.Y < expected.Height;

    /// <summary>By the middles of left and right, which a swap of sides leaves alone.</summary>
    private bool Matches(ReadOnlySpan<Sighting> pose, int frame)
    {
        var (misses, radius) = (new List<float>(), CropAt(frame).Side / Crop.BodyRadii);
        foreach (var left in (ReadOnlySpan<Keypoint>)[LeftEar, LeftArm, LeftUpLeg, LeftLeg, LeftFoot])
        {
            if (pose[(int)left].Seen && pose[(int)left + 1].Seen)
            {
                misses.Add(Vector2.Distance(Middle(pose, left), Middle(expected.Frame(frame), left)));
            }
        }

        return misses.Count > 0 && misses.Average() < options.RedetectionMissRadii * radius;
    }

    private Crop CropAt(int frame)
    {
        var (hips, neck) = (Middle(expected.Frame(frame), LeftUpLeg), Middle(expected.Frame(frame), LeftArm));
        var radius = RadiusMargin * Track.Keypoints.Max(point => Vector2.Distance(hips, new(expected[frame, point].X, expected[frame, point].Y)));
        return Crop.OfBody(hips, hips + Vector2.Normalize(neck - hips - new Vector2(0, 1e-3f)) * radius);
    }

    private static Vector2 Middle(ReadOnlySpan<Sighting> pose, Keypoint left) =>
        new Vector2(pose[(int)left].X + pose[(int)left + 1].X, pose[(int)left].Y + pose[(int)left + 1].Y) / 2;
}
