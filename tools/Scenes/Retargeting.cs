using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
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

        Posture[] postures = [.. frames.Select(frame =>
        {
            Vec3[] directions = [.. Bone.All.Select(bone => bone.In(points[frame]).Normalised())];
            var head = recording.Joints["Head"][frame].Rotation;
            directions[Bone.EarLine.Index] = head * headUp.Cross(Vec3.UnitZ).Normalised();
            directions[Bone.Gaze.Index] = head * (Vec3.UnitZ.Across(headUp).Normalised() - 0.2 * headUp);
            directions[Bone.Feet[0].Index] = recording.Joints["LeftFoot"][frame].Rotation * footForward[0];
            directions[Bone.Feet[1].Index] = recording.Joints["RightFoot"][frame].Rotation * footForward[1];
            return PostureFit.To(directions, Bone.Middle(Bone.Torso.Start, points[frame]) * metres, measures, slack: 0.03);
        })];

        var floor = postures.Select(posture => new Body(posture, measures)).Select(body => Sites.Soles.Min(sole => body[sole].Y)).Percentile(20);
        var onFloor = new Rigid(Quat.Identity, new(0, -floor, 0));
        return new(Math.Min(seconds, frames[^1] * recording.FrameSeconds - fromSeconds), measures, time =>
        {
            var at = (fromSeconds + time) / recording.FrameSeconds;
            var before = Math.Clamp((int)at, 0, postures.Length - 2);
            var posture = Posture.Blend(postures[before], postures[before + 1], at - before);
            return posture with { WorldFromHips = onFloor * posture.WorldFromHips };
        });
    }

    /// <summary>The measures at the typical height, and the metres that one of the file's units then stands for.</summary>
    private static (double[] Measures, double Metres) MeasureUp(Vec3[][] points)
    {
        double Length(params Bone[] bones) => bones.SelectMany(bone => points.Select(frame => bone.In(frame).Length)).Median();
        var found = new Dictionary<Measure, double>
        {
            [Measure.HalfHips] = Length(Bone.HipLine) / 2,
            [Measure.HalfShoulders] = Length(Bone.ShoulderLine) / 2,
            [Measure.Torso] = Length(Bone.Torso),
            [Measure.UpperArm] = Length(Bone.UpperArms),
            [Measure.Forearm] = Length(Bone.Forearms),
            [Measure.Thigh] = Length(Bone.Thighs),
            [Measure.Shin] = Length(Bone.Shins),
        };
        var measures = Build.Typical();
        var stacked = Build.Stature.Where(part => found.ContainsKey(part.Measure)).ToArray();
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
