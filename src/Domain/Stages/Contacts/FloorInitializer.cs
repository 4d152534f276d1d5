using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Contacts;

/// <summary>A first floor: the nearly level plane through the lowest places where feet stood.</summary>
internal static class FloorInitializer
{
    /// <summary>
    /// The error to expect in the height of a planted foot. A wrong distance moves the foot along its ray, which is the
    /// steeper the higher the camera is, and a steep view makes the distance itself less certain.
    /// </summary>
    public static double SigmaMetres(double cameraHeightMetres) => Math.Clamp(0.022 * cameraHeightMetres * cameraHeightMetres, 0.035, 0.12);

    public static Floor Find(SolverState state, int subject, ContactWeights contacts, ContactOptions options)
    {
        var stiffness = Math.Pow(state.IsLevel ? 1e-9 : options.FloorTiltSigmaRadians, -2);
        var soles = state.Subjects[subject].Survey(body => BodyLocators.Soles.Select(sole => body[sole]).ToArray());
        Vec3[] spots = [.. state.Frames.SelectMany((frame, index) => soles[index].Where((_, sole) => contacts[frame, sole].Planted > 0))];
        if (spots.Length == 0)
        {
            spots = [.. soles.Select(frame => frame.MinBy(sole => sole.Y))];
        }

        // Each place counts once, however long a foot stayed there.
        spots = [.. spots.GroupBy(spot => (Math.Round(spot.X * 4), Math.Round(spot.Y * 10), Math.Round(spot.Z * 4)))
            .Select(place => place.Aggregate((a, b) => a + b) / place.Count())];
        var floor = new Floor(0, 0, spots.Min(spot => spot.Y));
        var sigma = SigmaMetres(floor.HeightOf(state.CameraAt(0, 0).Position));
        for (var round = 0; round < 10; round++)
        {
            var normal = Matrix<double>.Build.DenseOfDiagonalArray([stiffness, stiffness, 0]);
            var right = Vector<double>.Build.Dense(3);
            foreach (var spot in spots)
            {
                // A spot above the floor may be a step; none can be below it.
                var weight = Math.Pow(sigma * (1 + Math.Pow(Math.Max(0, floor.HeightOf(spot)) / (options.FloorOutlierSigmas * sigma), 2)), -2);
                var row = Vector<double>.Build.Dense([spot.X, spot.Z, -1]);
                (normal, right) = (normal + weight * row.OuterProduct(row), right - weight * spot.Y * row);
            }

            var solution = normal.Solve(right);
            floor = new(solution[0], solution[1], solution[2]);
        }

        return floor;
    }
}
