using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Proportions;

/// <summary>The build that the solver starts from: the paper's lower bounds, as far as they can be believed.</summary>
internal static class FirstBuild
{
    /// <summary>Detected hips and shoulders are not joint centres, so their widths say little of the skeleton's.</summary>
    public static readonly Measure[] LongBones = [Measure.Torso, Measure.Thigh, Measure.Shin, Measure.UpperArm, Measure.Forearm];

    /// <summary>A bound further than this from typical comes of a bone never seen side-on, or of a bad track.</summary>
    private const double Believable = 0.2;

    public static double[] Of(Rays rays, Contacts contacts)
    {
        var measures = Build.Typical();
        var bounds = StanceDistances.Of(rays, contacts) is { } distances ? LowerBounds.Of(rays, distances) : [];
        if (LongBones.All(bounds.ContainsKey))
        {
            var scale = LongBones.Sum(bone => measures[(int)bone]) / LongBones.Sum(bone => bounds[bone]);
            foreach (var bone in LongBones.Where(bone => Math.Abs(scale * bounds[bone] / measures[(int)bone] - 1) < Believable))
            {
                measures[(int)bone] = scale * bounds[bone];
            }
        }

        return Build.AtTypicalHeight(measures);
    }
}
