using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>The unknowns that all frames share: the performer's measures, the focal length and the floor.</summary>
/// <param name="FocalRatio">The focal length over what the frames' cameras started with.</param>
internal sealed record Setting(double[] Measures, double FocalRatio = 1, Floor Floor = default)
{
    // Their places in a step, after the measures.
    public static readonly int LogFocal = Build.Measures.Length, TiltX = LogFocal + 1, TiltZ = LogFocal + 2, Level = LogFocal + 3;

    public Setting Moved(double[] step) => new(
        [.. Measures.Select((metres, index) => metres + step[index])],
        FocalRatio * Math.Exp(step[LogFocal]),
        new(Floor.TiltX + step[TiltX], Floor.TiltZ + step[TiltZ], Floor.Level + step[Level]));
}
