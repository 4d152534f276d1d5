using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;

namespace MocapWeb.Domain.Shapes;

/// <summary>What a tape would measure around the figure, clothes and all, in metres.</summary>
public sealed record Girths(double Chest, double Waist, double Hips, double UpperArm, double Thigh, double Calf)
{
    /// <param name="typical">On the typical skeleton, where each girth has a fixed place.</param>
    /// <param name="resting">The same skin on the performer's.</param>
    internal static Girths Of(Skin typical, Skin resting)
    {
        return new(Around(1, 1.26f), Around(1, 1.08f), Around(1, 0.88f), Around(0, 0.33f), Around(1, 0.73f, 0), Around(1, 0.32f, 0));

        // Cauchy's formula: a convex hull's perimeter is 2π times its mean reach over all directions.
        double Around(int axis, float level, float leastX = float.MinValue)
        {
            var at = typical.Positions;
            var section = Enumerable.Range(0, typical.Corners.Length).Select(typical.EdgeAt)
                .Where(edge => at[edge.From][axis] < level && at[edge.To][axis] >= level && at[edge.From].X > leastX)
                .Select(edge => Vector3.Lerp(
                    resting.Positions[edge.From], resting.Positions[edge.To],
                        (level - at[edge.From][axis]) / (at[edge.To][axis] - at[edge.From][axis])))
                .DefaultIfEmpty()
                .ToList();
            return Math.Round(Math.Tau * Enumerable.Range(0, 72).Select(step => Math.SinCos(step * Math.Tau / 72))
                .Average(direction => section.Max(point => direction.Cos * point[1 - axis] + direction.Sin * point.Z)), 3);
        }
    }
}
