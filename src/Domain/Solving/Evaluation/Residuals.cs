using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving.Evaluation;

/// <summary>
/// Where terms put their residuals. A term adds a residual; if that returns true, it then gives each component's derivatives
/// with the <c>By</c> methods, and commits its row. So one evaluation serves both the cost and the Jacobian, and the chain rule
/// through a rig or a camera is written once.
/// </summary>
internal sealed class Residuals(SolverState state, SceneBlocks blocks, NormalEquations? equations)
{
    private readonly JacobianRow? row = equations is null ? null : new(equations);
    private double cost, samples, rowWeight;

    public SolverState State => state;

    /// <summary>Evaluates a term once, and gives its cost.</summary>
    /// <param name="firstIndex">The first frame's place among those that are solved.</param>
    /// <param name="effectiveSamples">How many independent samples this evaluation counts as.</param>
    public double Of(ITerm term, ReadOnlySpan<FrameState> frames, int firstIndex, double effectiveSamples)
    {
        (cost, samples) = (0, effectiveSamples);
        row?.FirstFrame = firstIndex;
        term.Evaluate(frames, this);
        return cost;
    }

    /// <summary>Adds the cost of one residual, squared over its components. True if its derivatives are wanted.</summary>
    public bool AddResidual(double squared, Loss loss, double weight = 1)
    {
        var (value, slope) = loss.Of(squared);
        cost += value * weight * samples;
        rowWeight = slope * weight * samples;
        return row is not null;
    }

    /// <summary>Ends the row of one component of the residual last added.</summary>
    public void CommitRow(double component) => row!.Commit(component, rowWeight);

    /// <summary>The component changes by gradient · dx as a locator moves by dx.</summary>
    public void ByPoint(SubjectFrame subject, Locator locator, Vec3 gradient)
    {
        // A turn about axis a through o moves x by a × (x − o), which changes the component by a · ((x − o) × gradient).
        var (skeleton, own) = (subject.Skeleton, subject.Blocks);
        if (own.IsHeld)
        {
            return;
        }

        var (point, joints, angles) = (skeleton[locator], skeleton.Rig.Joints, row!.StartOf(own.Angles, subject.Index));
        for (var link = locator; ; link = joints[link.Joint].Offset!)
        {
            ref readonly var joint = ref skeleton[link.Joint];
            if (own.Shape.Size > 0 && !link.Parts.IsEmpty)
            {
                var (local, shape) = (joint.Rotation.Inverse() * gradient, row.StartOf(own.Shape, 0));
                foreach (ref readonly var part in link.Parts.AsSpan())
                {
                    row.Add(shape + part.Parameter, local.Dot(part.Direction));
                }
            }

            var torque = (point - joint.Translation).Cross(gradient);
            if (link.Joint == 0)
            {
                row.Add(own.Turn, subject.Index, 0, torque);
                row.Add(own.Shift, subject.Index, 0, gradient);
                return;
            }

            ByTurn(skeleton, angles, link.Joint, torque);
        }
    }

    /// <summary>The component changes by gradient · dv as a unit direction v, fixed in a joint's frame, turns by dv.</summary>
    public void ByDirection(SubjectFrame subject, int joint, Vec3 direction, Vec3 gradient)
    {
        var torque = direction.Cross(gradient);
        for (; joint > 0 && !subject.Blocks.IsHeld; joint = subject.Skeleton.Rig.ParentOf(joint))
        {
            ByTurn(subject.Skeleton, row!.StartOf(subject.Blocks.Angles, subject.Index), joint, torque);
        }

        row!.Add(subject.Blocks.Turn, subject.Index, 0, torque);
    }

    /// <summary>The component changes by gradient · dv as a segment's vector changes by dv.</summary>
    public void BySegment(SubjectFrame subject, Segment segment, Vec3 gradient)
    {
        foreach (var end in segment.End)
        {
            ByPoint(subject, end, gradient / segment.End.Length);
        }

        foreach (var start in segment.Start)
        {
            ByPoint(subject, start, -gradient / segment.Start.Length);
        }
    }

    /// <summary>The component changes by gradient · dx as the centre of mass moves by dx.</summary>
    public void ByCentreOfMass(SubjectFrame subject, Vec3 gradient)
    {
        foreach (var (locator, share) in subject.Skeleton.Rig.Masses)
        {
            ByPoint(subject, locator, gradient * share);
        }
    }

    public void ByAngle(SubjectFrame subject, int freedom, double derivative) => row!.Add(subject.Blocks.Angles, subject.Index, freedom, derivative);

    public void ByShape(int subject, int parameter, double derivative) => row!.Add(blocks.Subjects[subject].Shape, 0, parameter, derivative);

    /// <summary>
    /// To the camera, its own motion is the opposite motion of the world. The component changes by torque · dθ as the
    /// world turns about the camera, and by force · dx as the world shifts.
    /// </summary>
    public void ByCamera(CameraFrame camera, Vec3 torque, Vec3 force)
    {
        var (own, (pan, tilt, roll)) = (camera.Blocks, camera.Axes);
        row!.Add(own.Turn, 0, 0, torque);
        row.Add(own.Shift, 0, 0, force);
        row.Add(own.Delta, camera.Index, CameraDelta.Pan, new Vec3(pan.Dot(torque), tilt.Dot(torque), roll.Dot(torque)));
        row.Add(own.Delta, camera.Index, CameraDelta.Place, -force);
    }

    /// <summary>By one of the numbers of a frame's <see cref="CameraDelta"/>.</summary>
    public void ByCameraDelta(CameraFrame camera, int number, double derivative) => row!.Add(camera.Blocks.Delta, camera.Index, number, derivative);

    /// <summary>By the logarithm of the focal length in one frame, which both the view's ratio and the frame's own zoom change.</summary>
    public void ByLogFocal(CameraFrame camera, double derivative)
    {
        row!.Add(camera.Blocks.LogFocal, 0, 0, derivative);
        ByCameraDelta(camera, CameraDelta.Zoom, derivative);
    }

    /// <summary>By the logarithm of a view's <see cref="CameraState.FocalRatio"/>.</summary>
    public void ByLogFocalRatio(int view, double derivative) => row!.Add(blocks.Cameras[view].LogFocal, 0, 0, derivative);

    /// <summary>By a view's <see cref="Optics.K1"/>.</summary>
    public void ByDistortion(int view, double derivative) => row!.Add(blocks.Cameras[view].Distortion, 0, 0, derivative);

    /// <summary>The component changes by gradient · du as the floor's up changes by du.</summary>
    public void ByUp(Vec3 gradient)
    {
        row!.Add(blocks.FloorTilt, 0, 0, gradient.X);
        row.Add(blocks.FloorTilt, 0, 1, gradient.Z);
    }

    public void ByFloorLevel(double derivative) => row!.Add(blocks.FloorLevel, 0, 0, derivative);

    /// <param name="angles">The column of the subject's first angle.</param>
    private void ByTurn(SkeletonState skeleton, int angles, int joint, in Vec3 torque)
    {
        foreach (ref readonly var turn in skeleton.AxesOf(joint))
        {
            row!.Add(angles + turn.Freedom, turn.Axis.Dot(torque));
        }
    }
}
