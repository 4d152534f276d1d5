using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Motions;

/// <summary>A bone's length shows only while it lies across the line of sight.</summary>
internal static class BoneObservability
{
    /// <summary>Within this sine of the picture's plane a bone looks at least 94% of its length.</summary>
    private const double SideOnSine = 0.35;

    private const double EnoughSeconds = 0.1, ClearConfidence = 0.5;

    /// <summary>The lines on the body that show each measure.</summary>
    public static readonly (BodyMeasure Measure, KeypointSegment[] Bones)[] Lines =
    [
        (BodyMeasure.HalfHips, [KeypointSegment.HipLine]),
        (BodyMeasure.Torso, [KeypointSegment.Torso]),
        (BodyMeasure.HalfShoulders, [KeypointSegment.ShoulderLine]),
        (BodyMeasure.Thigh, KeypointSegment.Thighs),
        (BodyMeasure.Shin, KeypointSegment.Shins),
        (BodyMeasure.UpperArm, KeypointSegment.UpperArms),
        (BodyMeasure.Forearm, KeypointSegment.Forearms),
        (BodyMeasure.Foot, KeypointSegment.Feet),
        (BodyMeasure.Neck, [KeypointSegment.Neck]),
    ];

    public static IEnumerable<BodyMeasure> Of(Motion motion) =>
        Lines.Where(line =>
            line.Bones.Sum(bone => Enumerable.Range(0, motion.Times.Count).Where(frame => Shows(motion, frame, bone)).Sum(motion.Times.Share)) >= EnoughSeconds)
            .Select(line => line.Measure);

    private static bool Shows(Motion motion, int frame, KeypointSegment bone) => motion.Observed[frame] && motion.Views.Index().Any(view =>
        Math.Abs(motion.Workings!.Depths[view.Index][frame, bone].Direction.Z) < SideOnSine
        && bone.Start.Concat(bone.End).All(keypoint => view.Item.Track[frame, keypoint].Confidence >= ClearConfidence));
}
