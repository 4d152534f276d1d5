using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Scenes;

/// <summary>How far a camera's turn and zoom since its first frame are from the truth's, on average over the take.</summary>
public sealed record CameraScore(double TurnDegrees, double ZoomPercent)
{
    /// <summary>The mean, over every two views, of the error in the turn from one camera to the other.</summary>
    /// <param name="truth">By the views' indices.</param>
    public static double DegreesBetweenViews(Motion result, IReadOnlyList<Camera> truth) =>
        result.Views.SelectMany((view, before) => result.Views.Take(before).Select(other =>
        double.RadiansToDegrees(Between(view.Cameras[0], other.Cameras[0]).AngleTo(Between(truth[view.Index], truth[other.Index]))))).Average();

    public static CameraScore Of(Motion result, Motion truth)
    {
        static (Quat Turn, double Zoom)[] Changes(Motion motion) => [.. motion.Views[0].Cameras.Select(camera => (
            camera.CameraFromWorld.Rotation * motion.Views[0].Cameras[0].CameraFromWorld.Rotation.Inverse(),
            camera.FocalPixels / motion.Views[0].Cameras[0].FocalPixels))];
        var pairs = Changes(result).Zip(Changes(truth)).ToArray();
        return new(
            pairs.Average(pair => double.RadiansToDegrees((pair.First.Turn * pair.Second.Turn.Inverse()).ToRotationVector().Length)),
            pairs.Average(pair => 100 * Math.Abs(pair.First.Zoom / pair.Second.Zoom - 1)));
    }

    private static Quat Between(Camera one, Camera other) => one.CameraFromWorld.Rotation * other.CameraFromWorld.Rotation.Inverse();
}
