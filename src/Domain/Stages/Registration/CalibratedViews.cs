using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Registration;

/// <summary>Views under a calibration, in the solver's metres with Y up.</summary>
/// <param name="HeightMetres">The performer's, as the calibration measures it.</param>
/// <param name="IsLevel">Whether one of the calibration's axes is the vertical.</param>
internal sealed record CalibratedViews(Dictionary<int, PlacedView> Views, double HeightMetres, bool IsLevel)
{
    /// <exception cref="BadInputException">The calibration does not fit what the views show.</exception>
    public static CalibratedViews Of(ViewGraph graph, Rig rig, CaptureOptions capture, BundleAdjustment adjustment, RegistrationOptions options)
    {
        var views = IncrementalRegistration.Timed(graph).ToDictionary(view => view.Key, view =>
            view.Value.In(rig.Cameras[view.Key].CameraFromWorld.Inverse() * Camera.Usual(view.Value.Lifted.Path.Cameras).CameraFromWorld));
        var units = RoughUnits(views, graph);
        Change(views, view => view.Scaled(1 / units));
        foreach (var (index, anchor, _) in graph.Links.Where(link => !Fits(views[link.Index], views[link.Anchor], options)))
        {
            throw new BadInputException(
                $"The calibration does not fit {capture.Mention(anchor)} and {capture.Mention(index)}, though they show the same event. "
                + "Check that the videos are in the order of its cameras, and that none has moved since.");
        }

        var growth = adjustment.Height([.. views.Values]) / Anthropometry.TypicalHeightMetres;
        Change(views, view => view.Scaled(1 / growth));

        // A calibration whose world is one camera's own axes is level only by chance.
        var up = IncrementalRegistration.Up(views.Values);
        var axis = Vec3.Axes.SelectMany(axis => new[] { axis, -axis }).MinBy(up.AngleTo);
        var isLevel = up.AngleTo(axis) < options.LevelRadians && rig.Cameras.All(camera => camera.CameraFromWorld.Rotation.AngleTo(Quat.Identity) > 1e-3);
        var turn = !isLevel ? Quat.Between(up, Vec3.UnitY) : axis == Vec3.UnitZ ? Rig.YUpFromZUp : Quat.Between(axis, Vec3.UnitY);
        Change(views, view => view.In(new(turn, Vec3.Zero)));

        // Anipose keeps the unit of the board's squares, often millimetres, so the power of ten is the one that makes a person.
        var height = units * growth * Anthropometry.TypicalHeightMetres;
        return new(views, height / Math.Pow(10, Math.Round(Math.Log10(height / Anthropometry.TypicalHeightMetres))), isLevel);
    }

    /// <summary>Rays can also meet behind a camera, or at a distance that the performer's size belies.</summary>
    private static bool Fits(PlacedView view, PlacedView anchor, RegistrationOptions options) =>
        new TriangulationError(view, [anchor], options).Miss < options.MostCalibratedMiss
        && view.InstantsWith([anchor], 30)
        .Select(instant => (view.Hips(instant) - anchor.Hips(instant)).Length / (view.Hips(instant) - view.Eye).Length).Median() < 0.3;

    /// <summary>The calibration's units for each of the solver's metres: what brings the views' estimates of the hips together.</summary>
    private static double RoughUnits(Dictionary<int, PlacedView> views, ViewGraph graph) => graph.Links.SelectMany(link =>
    {
        var (a, b) = (views[link.Anchor], views[link.Index]);
        return a.InstantsWith([b], 30).Select(instant => (a.Eye - b.Eye).Length / (a.Hips(instant) - a.Eye - (b.Hips(instant) - b.Eye)).Length);
    }).Median() is > 1e-9 and var units ? units : throw new BadInputException("The calibration puts the cameras in one and the same place.");

    private static void Change(Dictionary<int, PlacedView> views, Func<PlacedView, PlacedView> change)
    {
        foreach (var (index, view) in views.ToArray())
        {
            views[index] = change(view);
        }
    }
}
