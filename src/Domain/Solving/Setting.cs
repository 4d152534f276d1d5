using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>The unknowns that all frames share: the performer's measures, the floor, and each view's mount.</summary>
internal sealed record Setting(double[] Measures, Mount[] Mounts, Floor Floor = default)
{
    // Their places in a step, after the measures.
    public static readonly int TiltX = Build.Measures.Length, TiltZ = TiltX + 1, Level = TiltX + 2;

    public int Unknowns => ColumnOf(Mounts.Length, 0);

    /// <summary>The place in a step of one of a mount's unknowns. The first view anchors the world, so it has only those of its lens.</summary>
    public static int ColumnOf(int view, int unknown) => Level + 1 - Mount.LogFocal + view * Mount.Unknowns + unknown;

    public Setting Moved(double[] step) => new(
        [.. Measures.Select((metres, index) => metres + step[index])],
        [.. Mounts.Select((mount, view) => mount.Moved(step.AsSpan(ColumnOf(view, 0))))],
        new(Floor.TiltX + step[TiltX], Floor.TiltZ + step[TiltZ], Floor.Level + step[Level]));
}
