using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;

namespace MocapWeb.Domain.Ground;

/// <summary>A first floor: the nearly level plane through the lowest places where feet stood.</summary>
internal static class FloorFinder
{
    private const double SpotSigmaMetres = 0.04, StepMetres = 0.06, TiltSigmaRadians = 0.05;

    public static Floor Find(Estimate estimate, Contacts contacts)
    {
        var soles = estimate.Survey(body => Array.ConvertAll(Sites.Soles, site => body[site]));
        Vec3[] spots = [.. estimate.Frames.SelectMany((frame, index) => soles[index].Where((_, sole) => contacts[frame, sole].Planted > 0))];
        if (spots.Length == 0)
        {
            spots = [.. soles.Select(frame => frame.MinBy(sole => sole.Y))];
        }

        // Each place counts once, however long a foot stayed there.
        spots = [.. spots.GroupBy(spot => (Math.Round(spot.X * 4), Math.Round(spot.Y * 10), Math.Round(spot.Z * 4)))
            .Select(place => place.Aggregate((a, b) => a + b) / place.Count())];
        var floor = new Floor(0, 0, spots.Min(spot => spot.Y));
        for (var round = 0; round < 10; round++)
        {
            var normal = Matrix<double>.Build.DenseOfDiagonalArray([Math.Pow(TiltSigmaRadians, -2), Math.Pow(TiltSigmaRadians, -2), 0]);
            var right = Vector<double>.Build.Dense(3);
            foreach (var spot in spots)
            {
                // A spot above the floor may be a step; none can be below it.
                var weight = Math.Pow(SpotSigmaMetres * (1 + Math.Pow(Math.Max(0, floor.HeightOf(spot)) / StepMetres, 2)), -2);
                var row = Vector<double>.Build.Dense([spot.X, spot.Z, -1]);
                (normal, right) = (normal + weight * row.OuterProduct(row), right - weight * spot.Y * row);
            }

            var solution = normal.Solve(right);
            floor = new(solution[0], solution[1], solution[2]);
        }

        return floor;
    }
}
