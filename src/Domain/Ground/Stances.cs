using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Ground;

/// <summary>A body that stands at rest on some of its soles.</summary>
/// <param name="Soles">Which of <see cref="Sites.Soles"/>.</param>
/// <param name="Spread">From one foot to the other, over the floor; zero on one foot.</param>
/// <param name="Firmness">From 0 to 1, as the body comes to rest.</param>
internal sealed record Stance(Site[] Soles, Vec3 Spread, double Firmness);

/// <summary>Finds when the performer stands still, with nothing but the feet to bear their weight.</summary>
internal static class Stances
{
    private const double RestingMetresPerSecond = 0.25, TrendSeconds = 0.25;

    /// <summary>With the hips lower than this over the feet, the body may be sitting.</summary>
    private const double StandingHipsMetres = 0.8;

    /// <summary>By frame; null where the performer does anything else.</summary>
    public static Stance?[] Find(Estimate estimate, Contacts contacts, int frameCount, Func<int, Keypoint, bool> shows)
    {
        var stances = new Stance?[frameCount];
        var bodies = estimate.Survey(body =>
            (Centre: body.CentreOfMass(), Hips: body[Joint.Hips].Translation, Soles: Array.ConvertAll(Sites.Soles, sole => body[sole])));
        double[] speeds = [.. bodies.Select((_, index) =>
            (estimate.Times.Trend(index, TrendSeconds / 3, other => bodies[other].Centre)!.Value.PerSecond with { Y = 0 }).Length)];
        foreach (var (index, frame) in estimate.Frames.Index())
        {
            // A foot that is held still in the air bears nothing; one that is out of sight is taken to stand.
            var (soles, lowest) = (bodies[index].Soles, bodies[index].Soles.Min(sole => sole.Y));
            int[] feet = [.. Enumerable.Range(0, 2).Where(side => Math.Min(soles[side].Y, soles[2 + side].Y) < lowest + 0.08)];
            var firmness = 1 - estimate.Times.Mean(index, TrendSeconds, other => Vec3.UnitX * speeds[other]).X / RestingMetresPerSecond;
            var bears = feet.All(side => contacts[frame, side].OnFloor + contacts[frame, 2 + side].OnFloor > 0 || !shows(frame, Keypoint.LeftFoot + side))
                && !contacts.Grips(frame);
            if (firmness > 0 && bears && bodies[index].Hips.Y - lowest > StandingHipsMetres)
            {
                stances[frame] = new([.. feet.SelectMany(side => new[] { Sites.Soles[side], Sites.Soles[2 + side] })],
                    (soles[feet[^1]] - soles[feet[0]]) with { Y = 0 }, firmness);
            }
        }

        return stances;
    }
}
