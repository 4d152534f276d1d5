using System.ComponentModel;
using MocapWeb.Api.Schemas;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Api.Bodies;

internal enum BodyStatus
{
    Fitting,
    Fitted,
    Default,
}

[Description("The performer's body. Its measures are estimates, clothes included.")]
internal sealed record BodyResource(
    [property: Description("Unless it is fitted, the body is the default build for the take's height.")] BodyStatus Status,
    [property: Description("Of the mesh in the rest pose.")] double HeightMetres,
    [property: Description("Null unless it is fitted.")] Girths? GirthsMetres,
    IReadOnlyList<string> Warnings,
    [property: Description("Surface points matched between views: x, y, z in the frame of the joint that carries each, by that joint's name."), Tuple(3)]
    IReadOnlyDictionary<string, double[][]> Cloud)
{
    public static BodyResource Of(Figure figure, Motion motion, bool isAwaited)
    {
        var (heightMetres, girths) = figure.Measure(motion);
        return new(
            figure.IsFitted ? BodyStatus.Fitted : isAwaited ? BodyStatus.Fitting : BodyStatus.Default,
            heightMetres,
            figure.IsFitted ? girths : null,
            figure.Warnings,
            figure.CloudOn(motion).ToDictionary(
                points => $"{points.Key}",
                points => points.Select(point => new[] { Math.Round(point.X, 4), Math.Round(point.Y, 4), Math.Round(point.Z, 4) }).ToArray()));
    }
}
