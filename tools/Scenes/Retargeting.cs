using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>Puts a recording on our skeleton, with the performer's own proportions.</summary>
internal static class Retargeting
{
    public static Performance Perform(Recording recording, double fromSeconds, double seconds)
    {
        var frames = Enumerable.Range(0, recording.Joints["Head"].Length).ToArray();
        Vec3[][] points = [.. frames.Select(frame => Track.Keypoints.Select(keypoint =>
            recording.Joints.TryGetValue(keypoint.ToString(), out var joint) ? joint[frame].Translation : default).ToArray())];
        var (measures, metres) = MeasureUp(points);

        var headUp = UsualUp(recording.Joints["Head"]);
        Vec3[] footForward = [Forward("Left"), Forward("Right")];
        Vec3 Forward(string side)
        {
            var (foot, toe) = (recording.Joints[side + "Foot"], recording.Joints[side + "ToeBase"]);
            var resting = frames[1..].OrderBy(frame => (foot[frame].Translation - foot[frame - 1].Translation).Length).Take(frames.Length / 5 + 1);
            return (foot[0].Inverse() * toe[0].Translation).Across(UsualUp(resting.Select(frame => foot[frame]))).Normalised();
        }

        ModelParameters[] postures = [.. frames.Select(frame =>
        {
            Vec3[] directions = [.. KeypointSegment.All.Select(bone => bone.In(points[frame]).Normalised())];
            var head = recording.Joints["Head"][frame].Rotation;
            directions[KeypointSegment.EarLine.Index] = head * headUp.Cross(Vec3.UnitZ).Normalised();
            directions[KeypointSegment.Gaze.Index] = head * (Vec3.UnitZ.Across(headUp).Normalised() - 0.2 * headUp);
            directions[KeypointSegment.Feet[0].Index] = recording.Joints["LeftFoot"][frame].Rotation * footForward[0];
            directions[KeypointSegment.Feet[1].Index] = recording.Joints["RightFoot"][frame].Rotation * footForward[1];
            return BodyInverseKinematics.To(directions, KeypointSegment.Middle(KeypointSegment.Torso.Start, points[frame]) * metres, measures, slack: 0.03);
        })];

        var floor = postures.Select(posture => new SkeletonState(posture, measures))
            .Select(body => BodyLocators.Soles.Min(sole => body[sole].Y)).Percentile(20);
        var onFloor = new Rigid(Quat.Identity, new(0, -floor, 0));
        return new(Math.Min(seconds, frames[^1] * recording.FrameSeconds - fromSeconds), measures, time =>
        {
            var at = (fromSeconds + time) / recording.FrameSeconds;
            var before = Math.Clamp((int)at, 0, postures.Length - 2);
            var posture = ModelParameters.Blend(postures[before], postures[before + 1], at - before);
            return posture with { WorldFromRoot = onFloor * posture.WorldFromRoot };
        });
    }

    /// <summary>The measures at the typical height, and the metres that one of the file's units then stands for.</summary>
    private static (double[] Measures, double Metres) MeasureUp(Vec3[][] points)
    {
        double Length(params KeypointSegment[] bones) => bones.SelectMany(bone => points.Select(frame => bone.In(frame).Length)).Median();
        var found = new Dictionary<BodyMeasure, double>
        {
            [BodyMeasure.HalfHips] = Length(KeypointSegment.HipLine) / 2,
            [BodyMeasure.HalfShoulders] = Length(KeypointSegment.ShoulderLine) / 2,
            [BodyMeasure.Torso] = Length(KeypointSegment.Torso),
            [BodyMeasure.UpperArm] = Length(KeypointSegment.UpperArms),
            [BodyMeasure.Forearm] = Length(KeypointSegment.Forearms),
            [BodyMeasure.Thigh] = Length(KeypointSegment.Thighs),
            [BodyMeasure.Shin] = Length(KeypointSegment.Shins),
        };
        var measures = Anthropometry.Typical();
        var stacked = Anthropometry.Stature.Where(part => found.ContainsKey(part.Measure)).ToArray();
        var metres = stacked.Sum(part => part.Share * measures[(int)part.Measure]) / stacked.Sum(part => part.Share * found[part.Measure]);
        foreach (var (measure, length) in found)
        {
            measures[(int)measure] = length * metres;
        }

        return (measures, metres);
    }

    /// <summary>A rig's axes are arbitrary: this is the direction in a joint's frame that mostly points up.</summary>
    private static Vec3 UsualUp(IEnumerable<Rigid> worldFromJoint) =>
        worldFromJoint.Aggregate(Vec3.Zero, (sum, joint) => sum + joint.Rotation.Inverse() * Vec3.UnitY).Normalised();
}
