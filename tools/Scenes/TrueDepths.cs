using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes;

/// <summary>Which way each bone of the limbs truly leans, seen from a result's camera once the truth is turned to fit the result.</summary>
public sealed class TrueDepths
{
    /// <summary>Nearer to the picture's plane than this sine, a bone has no side that a person could tell.</summary>
    private const double ClearSine = 0.15;

    private readonly Motion result;
    private readonly Vec3[][] truth;

    public TrueDepths(Motion result, JointPaths truePaths)
    {
        Vec3[][] real = [.. result.Times.Select(time => Score.AboutHips(truePaths.At(time)))];
        var resultFromTruth = Score.Fit(real, [.. JointPaths.Of(result).Frames.Select(Score.AboutHips)]);
        (this.result, truth) = (result, [.. real.Select(pose => pose.Select(resultFromTruth).ToArray())]);
    }

    public static IReadOnlyList<Joint> Bones { get; } = [.. JointPaths.Joints.Where((_, index) => index % 3 < 2)];

    /// <summary>Of the bones that clearly lean, the share that the result has on the other side.</summary>
    public double WrongShare() => Enumerable.Range(0, truth.Length)
        .SelectMany(frame => Bones.Select(bone => SignOf(frame, bone) * result.Lean(frame, bone)))
        .Where(agreement => agreement != 0).Average(agreement => agreement < 0 ? 1 : 0);

    /// <summary>1 for away, −1 for toward, 0 for neither clearly.</summary>
    public int SignOf(int frame, Joint bone)
    {
        var (start, placed) = (JointPaths.Joints.ToList().IndexOf(bone), result.Skeleton.Place(result.Poses[frame]));
        var ray = (placed[(int)bone].Translation + placed[(int)bone + 1].Translation) / 2 - result.Views[0].Cameras[frame].Position;
        var sine = (truth[frame][start + 1] - truth[frame][start]).Normalised().Dot(ray.Normalised());
        return Math.Abs(sine) < ClearSine ? 0 : Math.Sign(sine);
    }
}
