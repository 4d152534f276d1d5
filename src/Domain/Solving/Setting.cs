using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>The unknowns that all frames share: the performer's measures, the focal length and the floor.</summary>
internal sealed record Setting(double[] Measures, Camera Camera, Floor Floor)
{
    // Their places in a step, after the measures.
    public static readonly int LogFocal = Build.Measures.Length, TiltX = LogFocal + 1, TiltZ = LogFocal + 2, Level = LogFocal + 3;

    public Setting Moved(double[] step) => new(
        [.. Measures.Select((metres, index) => metres + step[index])],
        Camera with { FocalPixels = Camera.FocalPixels * Math.Exp(step[LogFocal]) },
        new(Floor.TiltX + step[TiltX], Floor.TiltZ + step[TiltZ], Floor.Level + step[Level]));
}
