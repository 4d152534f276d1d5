using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;

namespace MocapWeb.Domain.Ground;

/// <summary>
/// Finds when the body is in free flight. Feet off the ground are not enough, since a body may hang, sit or vault:
/// its centre of mass must also be seen to fall at about g.
/// </summary>
internal static class Flights
{
    private const double WindowSeconds = 0.2, Tolerance = 0.3;

    /// <summary>By frame.</summary>
    public static bool[] Find(Estimate estimate, Contacts contacts, int frameCount, double gravity)
    {
        var (airborne, times) = (new bool[frameCount], estimate.Times);
        var heights = estimate.Survey(body => estimate.Setting.Floor.HeightOf(body.CentreOfMass()));
        bool Unsupported(int index) => Enumerable.Range(0, Sites.Supports.Length).All(support => contacts[estimate.Frames[index], support] == default);
        foreach (var (first, last) in Series.Runs(estimate.Count, Unsupported))
        {
            for (var (start, end) = (first, first); end <= last; start++)
            {
                while (end <= last && (times[end] - times[start] < WindowSeconds || end - start < 3))
                {
                    end++;
                }

                if (end <= last && estimate.Frames[end] - estimate.Frames[start] == end - start
                    && Math.Abs(2 * MathNet.Numerics.Fit.Polynomial(
                        [.. times[start..(end + 1)].Select(time => time - times[start])], heights[start..(end + 1)], 2)[2] / gravity + 1) < Tolerance)
                {
                    // The window's own ends may still be part of the push or the landing.
                    Array.Fill(airborne, true, estimate.Frames[start] + (end - start) / 4, end - start + 1 - (end - start) / 4 * 2);
                }
            }
        }

        return airborne;
    }
}
