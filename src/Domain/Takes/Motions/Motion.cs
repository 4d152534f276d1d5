using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Motions;

/// <summary>A solved take: right-handed, Y up, the floor at Y = 0, in metres. Lists hold one entry a frame.</summary>
public sealed record Motion
{
    /// <summary>Seconds from the first displayed frame of the first view.</summary>
    public required IReadOnlyList<double> Times { get; init; }

    public required Skeleton Skeleton { get; init; }

    public required IReadOnlyList<Pose> Poses { get; init; }

    /// <summary>False where nobody was seen.</summary>
    public required IReadOnlyList<bool> Observed { get; init; }

    public required IReadOnlyList<MotionView> Views { get; init; }

    public required double HeightMetres { get; init; }

    public required Provenance HeightSource { get; init; }

    /// <summary>Sentences for the user.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Null for a motion that the solver did not make.</summary>
    public Workings? Workings { get; init; }

    /// <summary>Null for a motion that the solver did not make, or that is older than this record.</summary>
    internal SolveSummary? Summary { get; init; }

    /// <summary>Null for a motion that is older than this record, or that no pipeline made.</summary>
    internal MethodVersions? SolvedWith { get; init; }

    internal Pose PoseAt(double seconds) => Times.Before(seconds) is var frame && (frame + 1 == Times.Count || Times[frame] >= seconds)
        ? Poses[frame]
        : Pose.Blend(Poses[frame], Poses[frame + 1], (seconds - Times[frame]) / (Times[frame + 1] - Times[frame]));

    /// <summary>How much further from a view's camera a bone's end is than its start, as a share of its length.</summary>
    internal double Lean(int frame, Joint bone, int view = 0)
    {
        var (start, eye) = (Skeleton.Place(Poses[frame])[(int)bone], Views[view].Cameras[frame].Position);
        var end = Skeleton.Tips.TryGetValue(bone, out var tip) ? tip : Skeleton.Offsets[(int)bone + 1];
        return ((start * end - eye).Length - (start.Translation - eye).Length) / end.Length;
    }
}

/// <summary>Where a figure came from.</summary>
public enum Provenance
{
    Given,
    Metadata,
    Estimated,
    Typical,
}
