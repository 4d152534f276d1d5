using MocapWeb.Domain.Contacts;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Fitting;

/// <summary>Says what is known of a performer in the solver's own words, which know nothing of bodies.</summary>
/// <param name="subject">The performer's place among the solver's subjects.</param>
internal sealed class ObservationBuilder(LiftedShot shot, FittingOptions options, int subject = 0)
{
    /// <summary>Every solve is at the typical height, unless calibrated cameras are measuring it.</summary>
    public Observation Height() =>
        new SizeObservation(subject, [.. Anthropometry.Stature.Select(part => ((int)part.Measure, part.Share))], Anthropometry.TypicalHeightMetres);

    public IEnumerable<Observation> Lenses() =>
        shot.Views.Select((view, index) => new FocalLengthObservation(index, view.Focal.FocalPixels, view.Focal.LogSigma, view.Focal.IsKnown));

    /// <summary>Which way is up, and how each camera that is solved frame by frame moves.</summary>
    public IEnumerable<Observation> World(SolverState state)
    {
        foreach (var (index, view) in shot.Views.Index())
        {
            var cameras = state.CameraPath(index);
            yield return new GravityObservation(index, GravityEstimator.Up(view.Poses, cameras), cameras[0].CameraFromWorld.Rotation.Inverse() * Vec3.UnitX);
            if (state.Cameras[index].PerFrame is not null)
            {
                yield return new CameraMoveObservations(index, [.. view.Path.Moves]);
            }
        }
    }

    /// <summary>What holds for each frame by itself: keypoints, bone directions, and people's clicks and drags.</summary>
    /// <param name="earlier">With several views, a solved state shows which keypoints the body hides from each.</param>
    public IEnumerable<Observation> Pictures(SolverState? earlier = null) => shot.Views.SelectMany(IEnumerable<Observation> (view, index) =>
    {
        var isAlone = shot.Views.Length == 1;
        var weight = isAlone ? 1 : options.SharedDirectionWeight / shot.Views.Length;
        return
        [
            Keypoints(index, isAlone || earlier is null ? view.Track : Occlusion.Discount(view.Track, earlier, subject, index, options.HiddenConfidenceShare)),
            Directions(index, view.Poses, weight * options.LiftedDepthWeight, weight * options.LiftedAcrossWeight),
            Directions(index, view.TrackerPoses, weight * options.TrackerDepthWeight, acrossWeight: 0),
            .. view.DepthOrders.Joints.Select(joint => DepthOrders(index, joint)),
            new PlacedPointObservations(subject, index, view.Drags.ToLookup(
                drag => drag.Frame, drag => (drag.Joint.Point(), drag.X, drag.Y, Objective.SampleSeconds / shot.Times.Share(drag.Frame)))),
        ];
    });

    /// <summary>How the body moves, for a first pass, when neither the floor nor the pace of the movement is known.</summary>
    public IEnumerable<Observation> FirstMotion(ContactWeights contacts) =>
    [
        Planted(contacts),
        AccelerationEstimator.Unknown(subject, BodyLocators.MainJoints, shot.FrameCount, options.Acceleration),
        new FlightObservations(subject, [.. new bool[shot.FrameCount]], shot.Gravity),
    ];

    /// <summary>How the body moves, as read off an earlier state that stands on its floor.</summary>
    public IEnumerable<Observation> Motion(SolverState earlier, ContactWeights contacts)
    {
        var stances = QuietStandingDetector.Find(earlier, subject, contacts, shot.Shows, options.Contacts);

        // The lifter hedges toward sitting where it sees no legs, but someone at rest simply stands.
        double StandsUnseen(QuietStance? stance, int frame) =>
            shot.Shows(frame, Keypoint.LeftLeg) || shot.Shows(frame, Keypoint.RightLeg) ? 0 : stance?.Weight ?? 0;
        return
        [
            Planted(contacts),
            AccelerationEstimator.From(earlier, subject, BodyLocators.MainJoints, shot.FrameCount, options.Acceleration),
            new FlightObservations(subject, [.. FlightPhaseDetector.Find(earlier, subject, contacts, shot.Gravity, options.Contacts)], shot.Gravity),
            new StandingObservations(subject, KeypointSegment.Torso.Segment, [.. stances]),
            new RestObservations(subject, BodyFreedoms.OfLegs, [.. stances.Select(StandsUnseen)]),
            new FloorObservations(
                subject, BodyLocators.Solid, BodyLocators.Soles,
                new(shot.FrameCount, BodyLocators.Soles.Length, (frame, sole) => contacts[frame, sole].OnFloor),
                MayBeOnStep: earlier.Cameras[0].PerFrame is null),
        ];
    }

    /// <summary>Peng and Li's lower bounds on the long bones, from the first view and at a solved state's scale.</summary>
    public IEnumerable<Observation> LengthBounds(SolverState solved)
    {
        var (cameras, distances) = (solved.CameraPath(0), new double[shot.FrameCount]);
        foreach (var (frame, hips) in solved.Frames.Zip(solved.Subjects[subject].Survey(body => body.Middle(KeypointSegment.Torso.Segment.Start))))
        {
            distances[frame] = (hips - cameras[frame].Position).Length;
        }

        return LowerBounds.Of(new(shot.Views[0].Track, cameras, options.Proportions), distances, options.Proportions)
            .Where(bound => ShapeInitializer.LongBones.Contains(bound.Key)).Select(bound => new LengthBoundObservation(subject, (int)bound.Key, bound.Value));
    }

    private KeypointObservations Keypoints(int view, Track track) => new(
        subject, view, BodyKeypoints.Schema,
        new(track.FrameCount, Track.Keypoints.Count, (frame, point) =>
            track.Frame(frame)[point] is var seen ? new(seen.X, seen.Y, seen.Confidence, seen.SpreadPixels) : default),
        [.. shot.Views[view].Poses.Select(pose => pose?.Framing.PixelsPerMetre)]);

    private DirectionObservations Directions(int view, LiftedPose?[] poses, double depthWeight, double acrossWeight) => new(
        subject, view, [.. KeypointSegment.All.Select(bone => bone.Segment)],
        new(poses.Length, KeypointSegment.All.Length, (frame, bone) => poses[frame]?.Bones[bone] ?? default),
        [.. poses.Select(pose => pose is null ? default((double, double)?) : (pose.Framing.X, pose.Framing.Y))], depthWeight, acrossWeight);

    private DepthOrderObservations DepthOrders(int view, Joint joint) => new(
        subject, view, joint.Point(), BodyRig.End(joint), BodyRig.TypicalLength(joint),
        [.. shot.Times.Select((_, frame) => shot.Views[view].DepthOrders[frame, joint]).Select(order => (order.Sign, order.Clicked))]);

    private ContactObservations Planted(ContactWeights contacts) =>
        new(subject, BodyLocators.Supports, new(shot.FrameCount, BodyLocators.Supports.Length, (frame, support) => contacts[frame, support].Planted));
}
