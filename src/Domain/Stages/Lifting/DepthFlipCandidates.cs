using System.Numerics;
using MathNet.Numerics.Distributions;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>
/// The two directions in which a bone of known length fits the picture: Güdükbay, Demir and Dedeoğlu (2013), equation 5,
/// with the bone's own ray in place of the camera's axis, which makes it hold under perspective.
/// Vectors are in the axes of the lifted pose.
/// </summary>
/// <param name="Steepness">The sine of the bone's angle out of the picture's plane.</param>
internal readonly record struct DepthFlipCandidates(Vec3 Lifted, Vec3 Ray, double Steepness, double AwayLogOdds)
{
    /// <summary>The solution on the lifted direction's own side is that direction, which is steadier than the picture.</summary>
    public Vec3 this[int away] => Lifted.Dot(Ray) > 0 == (away == 1) ? Lifted : Tilted((2 * away - 1) * Steepness);

    public static DepthFlipCandidates Of(
        KeypointSegment bone, double lengthMetres, ReadOnlySpan<Sighting> frame, LiftedPose pose, in Camera camera, LiftingOptions options)
    {
        var (start, end, lifted) = (frame[(int)bone.Start[0]], frame[(int)bone.End[0]], pose.Bones[bone.Index]);
        var (ray, trust, measured) = (Vec3.UnitZ, Math.Min(start.Confidence, end.Confidence) * options.PictureTrust, 0.0);
        if (trust > 0)
        {
            var sightFromWorld = pose.Framing.WorldFromSight(camera).Inverse();
            var (first, last) = (camera.RayThrough(start.X, start.Y), camera.RayThrough(end.X, end.Y));
            var middle = (first + last).Normalised();
            var distance = camera.FocalPixels / pose.Framing.PixelsPerMetre / (camera.CameraFromWorld.Rotation * middle).Z;
            (ray, measured) = (sightFromWorld * middle, Math.Sqrt(Math.Max(0, 1 - Math.Pow((last - first).Length * distance / lengthMetres, 2))));
        }

        // Near the picture's plane the square root magnifies noise, so there the lifted direction counts for more.
        var along = lifted.Direction.Dot(ray);
        var logOdds = lifted.Away + 1.7 * (along - lifted.Direction.Z) / lifted.DepthSigma;
        return new(lifted.Direction, ray, double.Lerp(Math.Abs(along), measured, trust * measured), logOdds);
    }

    /// <summary>The direction to expect once the side is certain. An estimate that hedged between the sides no longer needs to.</summary>
    /// <param name="keySine">A second measurement of the steepness, from a keyframe; 0 if there is none.</param>
    public Vec3 Known(int sign, double sigma, double keySine)
    {
        // The mean of a normal distribution that is cut off at zero.
        var mean = sign * Lifted.Dot(Ray);
        var sine = mean < 0 ? Steepness : mean + sigma * Normal.PDF(0, 1, mean / sigma) / Normal.CDF(0, 1, mean / sigma);
        return Tilted(sign * Math.Min(keySine > 0 ? (sine + keySine) / 2 : sine, 1));
    }

    public Vector3 Direction(int sign)
    {
        var across = Lifted.Across(Ray).Normalised() * Math.Sqrt(Math.Max(0, 1 - Steepness * Steepness));
        return new((float)across.X, (float)across.Y, (float)(sign * Steepness));
    }

    private Vec3 Tilted(double sine) => Lifted.Across(Ray).Normalised() * Math.Sqrt(Math.Max(0, 1 - sine * sine)) + Ray * sine;
}
