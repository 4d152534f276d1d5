using System.ComponentModel;
using MocapWeb.Api.Schemas;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Storage.Calibrations;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Calibrations;

[Description("Cameras measured from videos of a waved bar.")]
internal sealed record CalibrationResource(
    Guid Id,
    DateTime CreatedAt,
    double BarMetres,
    [property: Description("The files' names, in the cameras' order.")] IReadOnlyList<string> Videos,
    [property: Description("Never cancelled: deleting it stops it.")] TakeStatus Status,
    [property: Description("From 0 to 1.")] double Progress,
    [property: Description("Why it failed, as a sentence.")] string? Error,
    [property: Description("Empty until it is done.")] CalibratedCamera[] Cameras,
    [property: Description("The median error of the bar's length, as the cameras measure it.")] double? LengthErrorMetres,
    IReadOnlyList<string> Warnings)
{
    public static CalibrationResource Of(CalibrationRun run) => new(
        run.Id, run.CreatedAt, run.BarMetres, run.Videos, run.Status, run.Progress, run.Error,
        [.. run.Result?.Rig.Cameras.Zip(run.Result.Cameras, CalibratedCamera.Of) ?? []], run.Result?.LengthErrorMetres, run.Result?.Warnings ?? []);
}

internal sealed record CalibratedCamera(
    [property: Description("In metres from the middle of the waving, with Z roughly up."), Tuple(3)] double[] Position,
    [property: Description("The unit direction in which it looks."), Tuple(3)] double[] Direction,
    [property: Description("35 mm equivalent.")] double FocalLengthMillimetres,
    [property: Description("In how many frames both markers were found.")] int Frames,
    [property: Description("The first video's time at this one's first frame.")] double OffsetSeconds,
    [property: Description("The median distance between a marker and where the result puts it.")] double MissPixels,
    [property: Description("The share of the picture that the markers visited.")] double Coverage)
{
    public static CalibratedCamera Of(Camera camera, BarCameraReport report)
    {
        var (eye, axis) = (camera.Position, camera.RayThrough(camera.Width / 2.0, camera.Height / 2.0));
        return new([eye.X, eye.Y, eye.Z], [axis.X, axis.Y, axis.Z], report.FocalLengthMillimetres,
            report.Frames, report.OffsetSeconds, report.MissPixels, report.Coverage);
    }
}
