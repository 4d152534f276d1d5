using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Contacts;

/// <summary>
/// Finds when the body is in free flight. Feet off the ground are not enough, since a body may hang, sit or vault:
/// its centre of mass must also be seen to fall at about g.
/// </summary>
internal static class FlightPhaseDetector
{
    /// <summary>By frame.</summary>
    public static bool[] Find(SolverState state, int subject, ContactWeights contacts, double gravity, ContactOptions options)
    {
        var (airborne, times) = (new bool[contacts.FrameCount], state.Times);
        var heights = state.Subjects[subject].Survey(body => state.Floor.HeightOf(body.CentreOfMass()));
        bool Unsupported(int index) => Enumerable.Range(0, BodyLocators.Supports.Length).All(support => contacts[state.Frames[index], support] == default);
        foreach (var (first, last) in Series.Runs(state.Count, Unsupported))
        {
            for (var (start, end) = (first, first); end <= last; start++)
            {
                while (end <= last && (times[end] - times[start] < options.FlightSeconds || end - start < 3))
                {
                    end++;
                }

                if (end <= last && state.Frames[end] - state.Frames[start] == end - start
                    && Math.Abs(2 * MathNet.Numerics.Fit.Polynomial(
                        [.. times[start..(end + 1)].Select(time => time - times[start])], heights[start..(end + 1)], 2)[2] / gravity + 1)
                            < options.FlightTolerance)
                {
                    // The window's own ends may still be part of the push or the landing.
                    Array.Fill(airborne, true, state.Frames[start] + (end - start) / 4, end - start + 1 - (end - start) / 4 * 2);
                }
            }
        }

        return airborne;
    }
}
