using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>The residual of a site against a pixel, under full perspective.</summary>
internal static class Projection
{
    private const double NearestMetres = 0.1;

    public static void Charge(Moment moment, Site site, double x, double y, double sigmaPixels, Loss loss, double weight, Residuals residuals)
    {
        var camera = moment.Camera;
        var point = camera.CameraFromWorld * moment.Body[site];
        var depth = Math.Max(point.Z, NearestMetres);
        var scale = camera.FocalPixels / depth / sigmaPixels;
        var error = (point * scale - new Vec3(x - camera.Width / 2.0, y - camera.Height / 2.0, 0) / sigmaPixels) with { Z = 0 };
        if (residuals.Charge(error.Dot(error), loss, weight))
        {
            for (var axis = 0; axis < 2; axis++)
            {
                var gradient = Vec3.Axes[axis] with { Z = point.Z > NearestMetres ? -point[axis] / depth : 0 } * scale;
                var worldFromCamera = camera.CameraFromWorld.Rotation.Inverse();
                residuals.ByPoint(moment, site, worldFromCamera * gradient);
                residuals.ByCamera(moment, worldFromCamera * point.Cross(gradient), worldFromCamera * gradient);
                residuals.ByLogFocal(moment, point[axis] * scale);
                residuals.Close(error[axis]);
            }
        }
    }
}
