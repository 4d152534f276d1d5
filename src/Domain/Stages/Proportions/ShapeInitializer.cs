using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Proportions;

/// <summary>The shape that the solver starts from: the paper's lower bounds, as far as they can be believed.</summary>
internal static class ShapeInitializer
{
    /// <summary>Detected hips and shoulders are not joint centres, so their widths say little of the skeleton's.</summary>
    public static readonly BodyMeasure[] LongBones = [BodyMeasure.Torso, BodyMeasure.Thigh, BodyMeasure.Shin, BodyMeasure.UpperArm, BodyMeasure.Forearm];

    public static double[] Of(KeypointRays rays, ContactWeights contacts, ProportionOptions options)
    {
        var measures = Anthropometry.Typical();
        var bounds = StanceDistances.Of(rays, contacts, options) is { } distances ? LowerBounds.Of(rays, distances, options) : [];
        if (LongBones.All(bounds.ContainsKey))
        {
            var scale = LongBones.Sum(bone => measures[(int)bone]) / LongBones.Sum(bone => bounds[bone]);
            foreach (var bone in LongBones.Where(bone => Math.Abs(scale * bounds[bone] / measures[(int)bone] - 1) < options.Believable))
            {
                measures[(int)bone] = scale * bounds[bone];
            }
        }

        return Anthropometry.AtTypicalHeight(measures);
    }
}
