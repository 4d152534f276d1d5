using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each bone points where a network guessed, as firmly as the network was sure.</summary>
/// <param name="acrossWeight">The guess was made from the same keypoints, so across the line of sight it adds little that is new.</param>
internal sealed class BoneGuessTerm(PoseGuess?[] guesses, double depthWeight, double acrossWeight) : ITerm
{
    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var (moment, camera) = (moments[0], moments[0].Camera);
        if (guesses[moment.Frame] is not { } guess)
        {
            return;
        }

        // A longer focal length swings the line of sight toward the camera's axis, and the guess with it.
        var worldFromSight = guess.Sight.WorldFromSight(camera);
        var (ray, cameraAxis) = (worldFromSight * Vec3.UnitZ, camera.CameraFromWorld.Rotation.Inverse() * Vec3.UnitZ);
        var turnByLogFocal = ray.Dot(cameraAxis) * ray.Cross(cameraAxis);
        ReadOnlySpan<Vec3> axes = [worldFromSight * Vec3.UnitX, worldFromSight * Vec3.UnitY, ray];
        foreach (var bone in Bone.All)
        {
            var guessed = guess.Bones[bone.Index];
            if (guessed.Direction == Vec3.Zero)
            {
                continue;
            }

            var vector = moment.Body.Along(bone);
            var length = vector.Length;
            for (var axis = acrossWeight > 0 ? 0 : 2; axis < 3; axis++)
            {
                var (sigma, weight) = axis == 2 ? (guessed.DepthSigma, depthWeight) : (guessed.AcrossSigma, acrossWeight);
                var error = (axes[axis].Dot(vector) / length - guessed.Direction[axis]) / sigma;
                if (residuals.Charge(error * error, Loss.Soft(1.5), weight))
                {
                    residuals.ByBone(moment, bone, axes[axis].Across(vector / length) / (length * sigma));
                    residuals.ByCamera(moment, vector.Cross(axes[axis]) / (length * sigma), Vec3.Zero);
                    residuals.ByLogFocal(moment, turnByLogFocal.Cross(axes[axis]).Dot(vector) / (length * sigma));
                    residuals.Close(error);
                }
            }
        }
    }
}
