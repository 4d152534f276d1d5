using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each segment points where a network estimated, as firmly as the network was sure.</summary>
internal sealed record BoneDirectionPrior(DirectionObservations Observed) : ITerm
{
    public Loss Loss { get; init; } = Loss.PseudoHuber(1.5);

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        if (Observed.LinesOfSight[frames[0].Frame] is not var (x, y))
        {
            return;
        }

        // A longer focal length swings the line of sight toward the camera's axis, and the estimate with it.
        var (subject, view) = (frames[0].Subjects[Observed.Subject], frames[0].Cameras[Observed.View]);
        var worldFromSight = view.Camera.WorldFromSight(x, y);
        var (ray, cameraAxis) = (worldFromSight * Vec3.UnitZ, view.Camera.CameraFromWorld.Rotation.Inverse() * Vec3.UnitZ);
        var turnByLogFocal = ray.Dot(cameraAxis) * ray.Cross(cameraAxis);
        ReadOnlySpan<Vec3> axes = [worldFromSight * Vec3.UnitX, worldFromSight * Vec3.UnitY, ray];
        var directions = Observed.Directions[frames[0].Frame];
        for (var index = 0; index < directions.Length; index++)
        {
            var (segment, seen) = (Observed.Segments[index], directions[index]);
            if (seen.Direction == Vec3.Zero)
            {
                continue;
            }

            var vector = subject.Skeleton.Along(segment);
            var length = vector.Length;
            for (var axis = Observed.AcrossWeight > 0 ? 0 : 2; axis < 3; axis++)
            {
                var (sigma, weight) = axis == 2 ? (seen.DepthSigma, Observed.DepthWeight) : (seen.AcrossSigma, Observed.AcrossWeight);
                var error = (axes[axis].Dot(vector) / length - seen.Direction[axis]) / sigma;
                if (residuals.AddResidual(error * error, Loss, weight))
                {
                    residuals.BySegment(subject, segment, axes[axis].Across(vector / length) / (length * sigma));
                    residuals.ByCamera(view, vector.Cross(axes[axis]) / (length * sigma), Vec3.Zero);
                    residuals.ByLogFocal(view, turnByLogFocal.Cross(axes[axis]).Dot(vector) / (length * sigma));
                    residuals.CommitRow(error);
                }
            }
        }
    }
}
