using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>Where in one frame's picture the performer is, and how large.</summary>
/// <param name="X">The torso's middle, in pixels.</param>
/// <param name="HipsX">The point between the hip joints, which may lie outside the picture.</param>
internal readonly record struct WeakPerspectiveFrame(double X, double Y, double HipsX, double HipsY, double PixelsPerMetre)
{
    public Quat WorldFromSight(in Camera camera) => camera.WorldFromSight(X, Y);

    /// <summary>The point between the hip joints, in the world.</summary>
    public Vec3 Hips(in Camera camera) => camera.PointAt(HipsX, HipsY, camera.FocalPixels / PixelsPerMetre);

    /// <summary>Slides a 3D pose until it lies on its keypoints' rays. Null where too little is seen to place it.</summary>
    /// <param name="points">By <see cref="Keypoint"/>, in the camera's axes.</param>
    public static WeakPerspectiveFrame? Of(ReadOnlySpan<Sighting> frame, Vec3[] points, in Camera camera)
    {
        // Least squares in the hips' place t, from (p + t).xy = u (p + t).z for each point p seen at u.
        var (normal, right) = (new double[3, 3], new double[3]);
        var (hips, seen) = (KeypointSegment.Middle(KeypointSegment.Torso.Start, points), 0);
        for (var index = 0; index < points.Length; index++)
        {
            var (sighting, point) = (frame[index], points[index] - hips);
            var u = new Vec3(sighting.X - camera.Width / 2.0, sighting.Y - camera.Height / 2.0, 0) / camera.FocalPixels;
            var weight = sighting.Confidence * sighting.Confidence;
            seen += sighting.Seen ? 1 : 0;
            for (var axis = 0; axis < 2; axis++)
            {
                var target = u[axis] * point.Z - point[axis];
                normal[axis, axis] += weight;
                normal[axis, 2] = normal[2, axis] -= weight * u[axis];
                normal[2, 2] += weight * u[axis] * u[axis];
                right[axis] += weight * target;
                right[2] -= weight * u[axis] * target;
            }
        }

        var t = Matrix<double>.Build.DenseOfArray(normal).Solve(Vector<double>.Build.Dense(right));
        if (seen < 4 || !(t[2] is > 0.2 and < 1000))
        {
            return null;
        }

        var ((x, y), scale) = (Torso.MiddleIn(frame), camera.FocalPixels / t[2]);
        return new(x, y, camera.Width / 2.0 + t[0] * scale, camera.Height / 2.0 + t[1] * scale, scale);
    }
}
