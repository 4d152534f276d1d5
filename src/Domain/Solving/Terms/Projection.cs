using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Solving.Evaluation;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Adds the residuals of a subject's locators against pixels of one view, under full perspective and through the lens.</summary>
internal readonly struct Projection(FrameState frame, int subject, int view, Residuals residuals)
{
    private const double NearestMetres = 0.1;

    public void Add(Locator locator, double x, double y, double sigmaPixels, Loss loss, double weight)
    {
        var (camera, optics) = (frame.Cameras[view].Camera, frame.Cameras[view].Camera.Optics);
        var point = camera.CameraFromWorld * frame.Subjects[subject][locator];
        var (depth, scale) = (Math.Max(point.Z, NearestMetres), camera.FocalPixels / sigmaPixels);
        var direction = point / depth;
        var bent = optics?.Bend(direction) ?? direction;
        var error = (bent * scale - (new Vec3(x, y, 0) - camera.Centre) / sigmaPixels) with { Z = 0 };
        if (!residuals.AddResidual(error.Dot(error), loss, weight))
        {
            return;
        }

        var worldFromCamera = camera.CameraFromWorld.Rotation.Inverse();
        for (var axis = 0; axis < 2; axis++)
        {
            var slope = optics?.Slope(direction, axis) ?? Vec3.Axes[axis];
            var gradient = slope with { Z = point.Z > NearestMetres ? -slope.Dot(direction) : 0 } * (scale / depth);
            var force = worldFromCamera * gradient;
            residuals.ByPoint(frame.Subjects[subject], locator, force);
            residuals.ByCamera(frame.Cameras[view], worldFromCamera * point.Cross(gradient), force);
            residuals.ByLogFocal(frame.Cameras[view], bent[axis] * scale);
            if (optics is not null)
            {
                var squared = direction.X * direction.X + direction.Y * direction.Y;
                residuals.ByDistortion(view, direction[axis] * squared * (axis == 0 ? scale : scale * optics.Aspect));
            }

            residuals.CommitRow(error[axis]);
        }
    }
}
