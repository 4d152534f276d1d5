using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Solving;

public class JacobianTests
{
    private const int Frames = 4;

    private static readonly Motion Front = Scene.Film(Performance.Walk(0.14)).Truth;
    private static readonly Motion Side = Scene.Film(Performance.Walk(0.14), new() { AzimuthDegrees = -40 }).Truth;
    private static readonly Observation[] Observations = Observe();

    /// <summary>Found by reflection, so that a new term fails here until it is registered and these observations put it to work.</summary>
    public static TheoryData<string> Names =>
        [.. typeof(ITerm).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ITerm))).Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_terms_derivatives_match_finite_differences(string name)
    {
        const double Nudge = 1e-5;
        var terms = TermRegistry.For(new(Disturbed(9, movingView: 0), Observations)).Where(term => term.GetType().Name == name).ToArray();
        foreach (var state in new[] { Disturbed(0, movingView: 0), Disturbed(1, movingView: 1) })
        {
            var objective = new Objective(terms, state) { IndependentSamples = 4 };
            var equations = new NormalEquations(objective.Layout);
            var cost = objective.Cost(state, equations);
            Assert.InRange(cost, 1e-6, double.MaxValue);
            Assert.Equal(cost, objective.Cost(state, null));
            for (var unknown = 0; unknown < equations.Unknowns; unknown++)
            {
                double[] Step(double change) => [.. Enumerable.Range(0, equations.Unknowns).Select(other => other == unknown ? change : 0)];
                double CostAt(double change) => objective.Cost(objective.Move(state, new(objective.Layout, Step(change))), null);

                // Five points, since the stiffest terms leave no step at which three are clear of both rounding and curvature.
                var slope = (8 * (CostAt(Nudge) - CostAt(-Nudge)) - (CostAt(2 * Nudge) - CostAt(-2 * Nudge))) / (12 * Nudge);
                Assert.Equal(slope, 2 * equations.Gradient(unknown), 1e-5 * Math.Abs(slope) + 1e-8 * cost + 1e-6);
            }
        }
    }

    /// <summary>At uneven times and far from the truth, so that every residual is at work. The body is the second of two subjects.</summary>
    /// <param name="movingView">The view whose camera is solved frame by frame.</param>
    private static SolverState Disturbed(int seed, int movingView)
    {
        var optics = new Optics { CentreX = 9, CentreY = -5, Aspect = 1.02, K1 = -0.1, K2 = 0.05, K3 = 0.02, P1 = 0.01, P2 = -0.02 };
        CameraState[] cameras = [.. new[] { Front, Side }.Select((truth, view) => new CameraState([.. truth.Views[0].Cameras])
        {
            IsAnchor = view == 0,
            PerFrame = view == movingView ? [.. truth.Views[0].Cameras] : null,
            Optics = view == 0 && movingView == 1 ? null : optics,
        })];
        SubjectState[] subjects =
        [
            new(ThreeFingerHand.Rig.MeanShape(), [.. Front.Poses.Select(_ => ModelParameters.Relaxed(ThreeFingerHand.Rig, Rigid.Identity))]),
            new(Anthropometry.Typical(), [.. Front.Poses.Select(pose => BodyRig.ParametersOf(pose, 1))]),
        ];

        // One spine bends back further than a spine can.
        subjects[1].Poses[2].Angles[0] = -1.2;
        var (state, layout, random) =
            (new SolverState([0, 1, 2, 3], [0, 0.03, 0.07, 0.09], subjects, cameras) { Floor = new(0, 0, 0.1) }, new ParameterLayout(Frames), new Random(seed));
        var blocks = state.Register(layout, holdsShared: false);
        bool IsOfPose(int unknown) => unknown < Frames * layout.FrameSize && unknown % layout.FrameSize < blocks.Cameras[movingView].Delta.Offset;
        return state.Moved(blocks, new(layout, [.. Enumerable.Range(0, Frames * layout.FrameSize + layout.SharedSize)
            .Select(unknown => (random.NextDouble() - 0.5) * (IsOfPose(unknown) ? 0.5 : 0.04))]));
    }

    /// <summary>What the product would observe of the body, and what so short a walk does not give rise to.</summary>
    private static Observation[] Observe()
    {
        const int Body = 1;
        var (lifter, contacts, state) =
            (new ViewLifter(Anthropometry.Typical(), Solved.Network, new(), default), new ContactWeights(Frames), Disturbed(9, movingView: 0));
        Array.Fill(contacts.Values, new(0.8f, 0.6f));
        CameraMove[] moves = [CameraMove.Known, CameraMove.Turning, CameraMove.Travelling, CameraMove.Resting];
        LiftedView Lift(Motion truth)
        {
            var view = lifter.Lift(truth.Views[0].Track, new([.. truth.Views[0].Cameras], moves), new(700, 0.25, Provenance.Estimated));
            var orders = DepthOrderConstraints.Of([.. Skeleton.Joints.Select(joint => truth.Contradicting(0, joint))], new(Frames), truth.Likeness()[0]);
            return view.Obeying(orders) with { Drags = [new() { Frame = 1, Joint = Joint.RightToeBase, X = 500, Y = 600 }] };
        }

        var observe = new ObservationBuilder(new([Lift(Front), Lift(Side)]), new(), Body);
        return
        [
            .. observe.Pictures(state), .. observe.Motion(state, contacts), .. observe.Lenses(), .. observe.World(state), observe.Height(),
            new CameraMoveObservations(1, [.. moves]),
            new FlightObservations(Body, [true, true, true, false], 9.81),
            new StandingObservations(Body, KeypointSegment.Torso.Segment, [null, new(BodyLocators.Soles, new(0.2, 0, 0.1), 0.7), null, null]),
            new RestObservations(Body, BodyFreedoms.OfLegs, [0, 0.5, 1, 0]),
            new LengthBoundObservation(Body, (int)BodyMeasure.Shin, 0.5),
        ];
    }
}
