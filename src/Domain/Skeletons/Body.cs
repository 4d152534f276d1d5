using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>A posture placed in the world by forward kinematics, with the axis about which each freedom now turns.</summary>
internal sealed class Body
{
    private const int MostFreedomsAJoint = 3;

    private readonly Rigid[] worldFromJoint = new Rigid[Skeleton.Joints.Count];
    private readonly Vec3[] axes = new Vec3[Skeleton.Joints.Count * MostFreedomsAJoint];
    private double[] measures;

    public Body(Posture posture, double[] measures)
    {
        (Posture, this.measures) = (posture, measures);
        Place(posture, measures);
    }

    public Posture Posture { get; private set; }

    public ref readonly Rigid this[Joint joint] => ref worldFromJoint[(int)joint];

    public Vec3 this[Site site] => site.Parts.Length == 0 ? this[site.Joint].Translation : this[site.Joint] * site.Offset(measures);

    public Vec3 CentreOfMass()
    {
        var centre = Vec3.Zero;
        foreach (var (site, share) in Sites.Masses)
        {
            centre += share * this[site];
        }

        return centre;
    }

    /// <summary>The bone's vector in the world.</summary>
    public Vec3 Along(Bone bone) =>
        (Landmark(bone.End[0]) + Landmark(bone.End[^1]) - Landmark(bone.Start[0]) - Landmark(bone.Start[^1])) / 2;

    /// <summary>The world's rotation vector of a joint for one radian of its nth freedom.</summary>
    public Vec3 AxisOf(Joint joint, int nth) => axes[(int)joint * MostFreedomsAJoint + nth];

    public void Place(Posture posture, double[] newMeasures)
    {
        (Posture, measures) = (posture, newMeasures);
        worldFromJoint[0] = posture.WorldFromHips;
        for (var joint = 1; joint < worldFromJoint.Length; joint++)
        {
            var offset = Build.Offsets[joint];
            var parent = this[offset.Joint];
            var (swing, twist) = posture.TurnsOf((Joint)joint);
            var rotation = parent.Rotation * Quat.FromRotationVector(swing);
            rotation = twist == Vec3.Zero ? rotation : rotation * Quat.FromRotationVector(twist);
            worldFromJoint[joint] = new(rotation, parent * offset.Offset(measures));

            // The left Jacobian of the exponential map: J(r) a = a + A r × a + B r × (r × a).
            var angle = swing.Length;
            var (sin, cos) = Math.SinCos(angle);
            var (a, b) = angle < 1e-4 ? (0.5, 1.0 / 6) : ((1 - cos) / (angle * angle), (angle - sin) / (angle * angle * angle));
            var slot = joint * MostFreedomsAJoint;
            foreach (var index in Freedom.Of[joint])
            {
                var axis = Freedom.All[index].AxisPerJoint;
                var across = swing.Cross(axis);
                axes[slot++] = Freedom.All[index].IsTwist ? rotation * axis : parent.Rotation * (axis + a * across + b * swing.Cross(across));
            }
        }
    }

    private Vec3 Landmark(Tracks.Keypoint keypoint) => this[Sites.Landmarks[(int)keypoint]];
}
