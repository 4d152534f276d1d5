using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>
/// Where terms put their residuals. A term charges an error; if that returns true, it then gives each component's
/// derivatives and closes its row. So one evaluation serves both the cost and the Jacobian.
/// </summary>
internal sealed class Residuals(Setting setting, NormalEquations? equations)
{
    private readonly double[] row = new double[equations?.Width ?? 0];
    private readonly int blockSize = equations?.Block ?? 0;
    private ulong filled;
    private int firstBlock;
    private double looks, rowWeight;

    public Setting Setting => setting;

    public double Cost { get; private set; }

    /// <summary>Starts one evaluation of a term, which counts as so many independent looks.</summary>
    public void Begin(int block, double lookCount) => (firstBlock, looks) = (block, lookCount);

    /// <summary>Adds the cost of one error, squared over its components. True if its derivatives are wanted.</summary>
    public bool Charge(double squared, Loss loss, double weight = 1)
    {
        var (cost, slope) = loss.Of(squared);
        Cost += cost * weight * looks;
        rowWeight = slope * weight * looks;
        return equations is not null;
    }

    /// <summary>The component changes by gradient · dx as a site moves by dx. This is the one climb to the root.</summary>
    public void ByPoint(Moment moment, Site site, Vec3 gradient)
    {
        // A turn about axis a through o moves x by a × (x − o), which changes the component by a · ((x − o) × gradient).
        var (body, start) = (moment.Body, ColumnOf(moment));
        var point = body[site];
        for (var link = site; ; link = Build.Offsets[(int)link.Joint])
        {
            ref readonly var joint = ref body[link.Joint];
            if (link.Parts.Length > 0)
            {
                var local = joint.Rotation.Inverse() * gradient;
                foreach (var (measure, direction) in link.Parts)
                {
                    BySetting((int)measure, local.Dot(direction));
                }
            }

            Turned(body, start, link.Joint, (point - joint.Translation).Cross(gradient));
            if (link.Joint == Joint.Hips)
            {
                Add(start + Estimate.Shift, gradient);
                return;
            }
        }
    }

    /// <summary>The component changes by gradient · dv as a unit direction v, fixed in a joint's frame, turns by dv.</summary>
    public void ByDirection(Moment moment, Joint joint, Vec3 direction, Vec3 gradient)
    {
        for (Joint? link = joint; link is { } current; link = Skeleton.ParentOf(current))
        {
            Turned(moment.Body, ColumnOf(moment), current, direction.Cross(gradient));
        }
    }

    /// <summary>The component changes by gradient · dv as a bone's vector changes by dv.</summary>
    public void ByBone(Moment moment, Bone bone, Vec3 gradient)
    {
        foreach (var end in bone.End)
        {
            ByPoint(moment, Sites.Landmarks[(int)end], gradient / bone.End.Length);
        }

        foreach (var start in bone.Start)
        {
            ByPoint(moment, Sites.Landmarks[(int)start], -gradient / bone.Start.Length);
        }
    }

    public void ByAngle(Moment moment, int freedom, double derivative) => Add(ColumnOf(moment) + Estimate.Angles + freedom, derivative);

    /// <summary>By one of the numbers of <see cref="Steering"/>, where the solver steers the camera.</summary>
    public void BySteering(Moment moment, int index, double derivative)
    {
        if (blockSize == Estimate.SteeredBlock && moment.View == 0)
        {
            Add(ColumnOf(moment) + Estimate.Camera + index, derivative);
        }
    }

    public void ByLogFocal(Moment moment, double derivative)
    {
        BySetting(Setting.ColumnOf(moment.View, Mount.LogFocal), derivative);
        BySteering(moment, Steering.Zoom, derivative);
    }

    /// <summary>By <see cref="Optics.K1"/>, where the solver adjusts it.</summary>
    public void ByDistortion(Moment moment, double derivative) =>
        BySetting(Setting.ColumnOf(moment.View, Mount.Distortion), setting.Mounts[moment.View].Optics is null ? 0 : derivative);

    /// <summary>
    /// To the camera, its own motion is the opposite motion of the world. The component changes by torque · dθ as the
    /// world turns about the camera, and by force · dx as the world shifts.
    /// </summary>
    public void ByCamera(Moment moment, Vec3 torque, Vec3 force)
    {
        if (moment.View > 0)
        {
            Add(NormalEquations.Reach * blockSize + Setting.ColumnOf(moment.View, Mount.Turn), torque);
            Add(NormalEquations.Reach * blockSize + Setting.ColumnOf(moment.View, Mount.Shift), force);
        }
        else if (blockSize == Estimate.SteeredBlock)
        {
            Add(ColumnOf(moment) + Estimate.Camera + Steering.Pan,
                new Vec3(moment.AimAxes.Pan.Dot(torque), moment.AimAxes.Tilt.Dot(torque), moment.AimAxes.Roll.Dot(torque)));
            Add(ColumnOf(moment) + Estimate.Camera + Steering.Place, -force);
        }
    }

    public void BySetting(int unknown, double derivative) => Add(NormalEquations.Reach * blockSize + unknown, derivative);

    /// <summary>The component changes by gradient · du as the floor's up changes by du.</summary>
    public void ByUp(Vec3 gradient)
    {
        BySetting(Setting.TiltX, gradient.X);
        BySetting(Setting.TiltZ, gradient.Z);
    }

    /// <summary>Closes the row of one component of the error last charged.</summary>
    public void Close(double component)
    {
        Add(equations!.ResidualColumn, component);
        equations.Add(firstBlock, row, filled, rowWeight);
        for (; filled != 0; filled &= filled - 1)
        {
            row.AsSpan(4 * BitOperations.TrailingZeroCount(filled), 4).Clear();
        }
    }

    private int ColumnOf(Moment moment) => (moment.Block - firstBlock) * blockSize;

    private void Turned(Body body, int start, Joint joint, Vec3 torque)
    {
        if (joint == Joint.Hips)
        {
            Add(start + Estimate.Turn, torque);
        }

        var freedoms = Freedom.Of[(int)joint];
        for (var nth = 0; nth < freedoms.Length; nth++)
        {
            Add(start + Estimate.Angles + freedoms[nth], body.AxisOf(joint, nth).Dot(torque));
        }
    }

    private void Add(int column, Vec3 derivatives)
    {
        Add(column, derivatives.X);
        Add(column + 1, derivatives.Y);
        Add(column + 2, derivatives.Z);
    }

    private void Add(int column, double derivative)
    {
        row[column] += derivative;
        filled |= 1UL << (column >> 2);
    }
}
