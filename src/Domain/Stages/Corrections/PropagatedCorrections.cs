using System.Numerics;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Corrections;

/// <summary>
/// Moves keypoints to where drags were carried. There they count as a sure tracker's do, which is far less than a drag.
/// A frame hears only the nearest drag of its joint on either side.
/// </summary>
internal sealed class PropagatedCorrections(CorrectionOptions options)
{
    /// <param name="drags">With frames counted from the stretch's start; they may lie outside it.</param>
    public void Apply(Track stretch, IEnumerable<JointDrag> drags)
    {
        foreach (var ofJoint in drags.GroupBy(drag => drag.Joint).Where(group => group.Any(drag => drag.Carry?.Places.Count > 1)))
        {
            var keypoints = TrackCorrections.Carried(ofJoint.Key);
            var places = Places(stretch.Times, [.. ofJoint.OrderBy(drag => drag.Frame)]);

            // Where matching gave out, what is left of the correction fades as a drag's does.
            foreach (var end in Series.Runs(places.Length, frame => places[frame] is not null).Where(run => run.Last > run.First)
                .SelectMany(run => new[] { run.First, run.Last }))
            {
                if (places[end] is (var place, > 0.99f))
                {
                    new TrackCorrections(options).Blend(stretch, end, ofJoint.First() with { X = place.X, Y = place.Y });
                }
            }

            for (var frame = 0; frame < places.Length; frame++)
            {
                if (places[frame] is var (place, share))
                {
                    var joint = stretch[frame, keypoints[0]];
                    foreach (var keypoint in keypoints.Where(keypoint => keypoint == keypoints[0] || (joint.Seen && stretch[frame, keypoint].Seen)))
                    {
                        ref var sighting = ref stretch[frame, keypoint];
                        TrackCorrections.Move(ref sighting, place + new Vector2(sighting.X - joint.X, sighting.Y - joint.Y), share);
                    }
                }
            }
        }
    }

    /// <summary>The performer's size in the picture at each drag. Null for one that moves no keypoint, and so is not worth carrying.</summary>
    public static double?[] PixelsPerMetre(Track track, IEnumerable<JointDrag> drags)
    {
        var (likeness, corrections) = (new PoseLikeness(track), new TrackCorrections(new()));
        return [.. drags.Select(drag => TrackCorrections.Carried(drag.Joint).Length > 0 && corrections.IsWithinReach(track, drag)
            && likeness.PixelsPerMetre(drag.Frame) is > 1 and var scale ? scale : (double?)null)];
    }

    /// <summary>The keypoint on the joint of a drag that is worth carrying.</summary>
    public static Keypoint KeypointOf(JointDrag drag) => TrackCorrections.Carried(drag.Joint)[0];

    private (Vector2 Place, float Share)?[] Places(IReadOnlyList<double> times, JointDrag[] drags)
    {
        var places = new (Vector2, float)?[times.Count];
        for (int frame = 0, next = 0; frame < times.Count; frame++)
        {
            while (next < drags.Length && drags[next].Frame <= frame)
            {
                next++;
            }

            var (before, after) = (Hear(times, frame, drags.ElementAtOrDefault(next - 1)), Hear(times, frame, drags.ElementAtOrDefault(next)));
            places[frame] = (before.Place, after.Place) switch
            {
                // Matching drifts with distance, so the nearer all but wins.
                ({ } from, { } to) => (Vector2.Lerp(from, to, (float)(1 / (1 + Math.Pow(after.Seconds / before.Seconds, 4)))), 1),
                ({ } from, null) => (from, before.Seconds == 0 ? 1 : Yielding(after.Seconds)),
                (null, { } to) => (to, Yielding(before.Seconds)),
                _ => null,
            };
        }

        return places;
    }

    /// <summary>What is left for a carry, so near to a drag that was not carried here and has only its own fade.</summary>
    private float Yielding(double seconds) => (float)(1 - Math.Exp(-Math.Pow(1.5 * seconds / options.FadeSeconds, 2)));

    private static (Vector2? Place, double Seconds) Hear(IReadOnlyList<double> times, int frame, JointDrag? drag)
    {
        if (drag is null)
        {
            return (null, double.PositiveInfinity);
        }

        var inside = Math.Clamp(drag.Frame, 0, times.Count - 1);
        var seconds = times[frame] - times[inside] - (drag.Frame - inside) * (times[^1] - times[0]) / Math.Max(times.Count - 1, 1);
        return (frame == drag.Frame ? new((float)drag.X, (float)drag.Y) : drag.Carry?.At(seconds), Math.Abs(seconds));
    }
}
