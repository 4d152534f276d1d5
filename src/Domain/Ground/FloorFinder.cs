using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;

namespace MocapWeb.Domain.Ground;

/// <summary>A first floor: the nearly level plane through the lowest places where feet stood.</summary>
internal static class FloorFinder
{
    private const double TiltSigmaRadians = 0.05, StepSigmas = 1.5;

    /// <summary>
    /// The error to expect in the height of a planted foot. A wrong distance moves the foot along its ray, which is the
    /// steeper the higher the camera is, and a steep view makes the distance itself less certain.
    /// </summary>
    public static double SigmaMetres(double cameraHeightMetres) => Math.Clamp(0.022 * cameraHeightMetres * cameraHeightMetres, 0.035, 0.12);

    /// <param name="isLevel">Whether the world's Y is known to be up.</param>
    public static Floor Find(Estimate estimate, Contacts contacts, bool isLevel)
    {
        var stiffness = Math.Pow(isLevel ? 1e-9 : TiltSigmaRadians, -2);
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
        var sigma = SigmaMetres(floor.HeightOf(estimate.Cameras[0].Position));
        for (var round = 0; round < 10; round++)
        {
            var normal = Matrix<double>.Build.DenseOfDiagonalArray([stiffness, stiffness, 0]);
            var right = Vector<double>.Build.Dense(3);
            foreach (var spot in spots)
            {
                // A spot above the floor may be a step; none can be below it.
                var weight = Math.Pow(sigma * (1 + Math.Pow(Math.Max(0, floor.HeightOf(spot)) / (StepSigmas * sigma), 2)), -2);
                var row = Vector<double>.Build.Dense([spot.X, spot.Z, -1]);
                (normal, right) = (normal + weight * row.OuterProduct(row), right - weight * spot.Y * row);
            }

            var solution = normal.Solve(right);
            floor = new(solution[0], solution[1], solution[2]);
        }

        return floor;
    }
}
