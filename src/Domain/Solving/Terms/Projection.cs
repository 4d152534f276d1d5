using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>The residual of a site against a pixel, under full perspective and through the lens.</summary>
internal static class Projection
{
    private const double NearestMetres = 0.1;

    public static void Charge(Moment moment, Site site, double x, double y, double sigmaPixels, Loss loss, double weight, Residuals residuals)
    {
        var (camera, optics) = (moment.Camera, moment.Camera.Optics);
        var point = camera.CameraFromWorld * moment.Body[site];
        var (depth, scale) = (Math.Max(point.Z, NearestMetres), camera.FocalPixels / sigmaPixels);
        var direction = point / depth;
        var bent = optics?.Bend(direction) ?? direction;
        var error = (bent * scale - (new Vec3(x, y, 0) - camera.Centre) / sigmaPixels) with { Z = 0 };
        if (!residuals.Charge(error.Dot(error), loss, weight))
        {
            return;
        }

        var worldFromCamera = camera.CameraFromWorld.Rotation.Inverse();
        for (var axis = 0; axis < 2; axis++)
        {
            var slope = optics?.Slope(direction, axis) ?? Vec3.Axes[axis];
            var gradient = slope with { Z = point.Z > NearestMetres ? -slope.Dot(direction) : 0 } * (scale / depth);
            residuals.ByPoint(moment, site, worldFromCamera * gradient);
            residuals.ByCamera(moment, worldFromCamera * point.Cross(gradient), worldFromCamera * gradient);
            residuals.ByLogFocal(moment, bent[axis] * scale);
            if (optics is not null)
            {
                var squared = direction.X * direction.X + direction.Y * direction.Y;
                residuals.ByDistortion(moment, direction[axis] * squared * (axis == 0 ? scale : scale * optics.Aspect));
            }

            residuals.Close(error[axis]);
        }
    }
}
