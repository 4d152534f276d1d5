using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Tests.Skeletons;

public sealed class ClinicalAngleTests
{
    /// <summary>The turns are about X to the person's left, Y up and Z forward.</summary>
    [Theory]
    [InlineData(Joint.Hips, 0, 130, 0, "")]
    [InlineData(Joint.Hips, 15, 0, 0, "pelvis_tilt=15")]
    [InlineData(Joint.Hips, 0, 0, 8, "pelvis_obliquity=8")]
    [InlineData(Joint.Spine1, 30, 0, 0, "trunk_flexion=30")]
    [InlineData(Joint.Spine, 0, 0, 20, "trunk_right_bend=20")]
    [InlineData(Joint.Head, 0, 50, 0, "neck_left_rotation=50")]
    [InlineData(Joint.LeftUpLeg, -110, 0, 0, "left_hip_flexion=110")]
    [InlineData(Joint.LeftUpLeg, 0, 0, 30, "left_hip_adduction=-30")]
    [InlineData(Joint.RightUpLeg, 0, 0, 10, "right_hip_adduction=10")]
    [InlineData(Joint.RightUpLeg, 0, 25, 0, "right_hip_internal_rotation=25")]
    [InlineData(Joint.RightLeg, 140, 0, 0, "right_knee_flexion=140")]
    [InlineData(Joint.LeftFoot, -15, 0, 0, "left_ankle_dorsiflexion=15")]
    [InlineData(Joint.LeftArm, -120, 0, 0, "left_shoulder_flexion=120 left_shoulder_elevation=120")]
    [InlineData(Joint.RightArm, 0, 0, -90, "right_shoulder_abduction=90 right_shoulder_elevation=90")]
    [InlineData(Joint.RightForeArm, 0, 100, 0, "right_elbow_flexion=100")]
    public void One_movement_from_standing_changes_just_the_angles_that_are_named_for_it(Joint joint, double x, double y, double z, string expected)
    {
        Quat[] rotations = [.. Skeleton.Joints.Select(each => Turn(0, 0, each == Joint.LeftArm ? -90 : each == Joint.RightArm ? 90 : 0))];
        rotations[(int)joint] = Turn(x, y, z) * rotations[(int)joint];

        var angles = ClinicalAngle.All.Select(angle => (angle.Name, Degrees: Math.Round(angle.Degrees(new(Vec3.Zero, rotations)), 3)));

        Assert.Equal(expected, string.Join(
            ' ', angles.Where(angle => angle.Degrees != 0).Select(angle => FormattableString.Invariant($"{angle.Name}={angle.Degrees}"))));
    }

    private static Quat Turn(double x, double y, double z) => Quat.FromRotationVector(new Vec3(x, y, z) * (Math.PI / 180));
}
