using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Depth;

/// <summary>
/// The two directions in which a bone of known length fits the picture: Güdükbay, Demir and Dedeoğlu (2013), equation 5,
/// with the bone's own ray in place of the camera's axis, which makes it hold under perspective.
/// </summary>
/// <param name="Steepness">The sine of the bone's angle out of the picture's plane.</param>
internal readonly record struct TwoSolutions(Vec3 Toward, Vec3 Away, double Steepness, double AwayLogOdds)
{
    public Vec3 this[int away] => away == 0 ? Toward : Away;

    /// <summary>In the axes of the guess. The solution on the guess's own side is the guess, which is steadier than the picture.</summary>
    public static TwoSolutions Of(Bone bone, double lengthMetres, ReadOnlySpan<Sighting> frame, PoseGuess guess, in Camera camera)
    {
        var (start, end, guessed) = (frame[(int)bone.Start[0]], frame[(int)bone.End[0]], guess.Bones[bone.Index]);
        var (ray, trust, measured) = (Vec3.UnitZ, Math.Min(start.Confidence, end.Confidence) / 2, 0.0);
        if (trust > 0)
        {
            var sightFromWorld = guess.Sight.WorldFromSight(camera).Inverse();
            var (first, last) = (sightFromWorld * camera.RayThrough(start.X, start.Y), sightFromWorld * camera.RayThrough(end.X, end.Y));
            ray = (first + last).Normalised();
            var across = (last - first).Length * camera.FocalPixels / guess.Sight.PixelsPerMetre / ray.Dot(sightFromWorld * (camera.CameraFromWorld.Rotation.Inverse() * Vec3.UnitZ));
            measured = Math.Sqrt(Math.Max(0, 1 - Math.Pow(across / lengthMetres, 2)));
        }

        // Near the picture's plane the square root magnifies noise, so there the guess counts for more.
        var along = guessed.Direction.Dot(ray);
        var steepness = double.Lerp(Math.Abs(along), measured, trust * measured);
        var mirrored = guessed.Direction.Across(ray).Normalised() * Math.Sqrt(Math.Max(0, 1 - steepness * steepness)) - ray * Math.CopySign(steepness, along);
        var logOdds = guessed.Away + 1.7 * (along - guessed.Direction.Z) / guessed.DepthSigma;
        return along > 0 ? new(mirrored, guessed.Direction, steepness, logOdds) : new(guessed.Direction, mirrored, steepness, logOdds);
    }
}
