using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Contacts;

/// <summary>Finds when the performer stands still, with nothing but the feet to bear their weight.</summary>
internal static class QuietStandingDetector
{
    /// <summary>By frame; null where the performer does anything else.</summary>
    public static QuietStance?[] Find(SolverState state, int subject, ContactWeights contacts, Func<int, Keypoint, bool> shows, ContactOptions options)
    {
        var stances = new QuietStance?[contacts.FrameCount];
        var bodies = state.Subjects[subject].Survey(body =>
            (Centre: body.CentreOfMass(), Hips: body.Pose.WorldFromRoot.Translation, Soles: BodyLocators.Soles.Select(sole => body[sole]).ToArray()));
        double[] speeds = [.. bodies.Select((_, index) =>
            (state.Times.Trend(index, options.RestingSeconds / 3, other => bodies[other].Centre)!.Value.PerSecond with { Y = 0 }).Length)];
        foreach (var (index, frame) in state.Frames.Index())
        {
            // A foot that is held still in the air bears nothing; one that is out of sight is taken to stand.
            var (soles, lowest) = (bodies[index].Soles, bodies[index].Soles.Min(sole => sole.Y));
            int[] feet = [.. Enumerable.Range(0, 2).Where(side => Math.Min(soles[side].Y, soles[2 + side].Y) < lowest + 0.08)];
            var weight = 1 - state.Times.Mean(index, options.RestingSeconds, other => Vec3.UnitX * speeds[other]).X / options.RestingMetresPerSecond;
            var bears = feet.All(side => contacts[frame, side].OnFloor + contacts[frame, 2 + side].OnFloor > 0 || !shows(frame, Keypoint.LeftFoot + side))
                && !contacts.Grips(frame);
            if (weight > 0 && bears && bodies[index].Hips.Y - lowest > options.StandingHipsMetres)
            {
                stances[frame] = new([.. feet.SelectMany(side => new[] { BodyLocators.Soles[side], BodyLocators.Soles[2 + side] })],
                    (soles[feet[^1]] - soles[feet[0]]) with { Y = 0 }, weight);
            }
        }

        return stances;
    }
}
