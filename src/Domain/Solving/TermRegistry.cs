using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Terms;

namespace MocapWeb.Domain.Solving;

/// <summary>Every term of the cost, and what calls for it: one kind of observation, or any subject at all.</summary>
internal static class TermRegistry
{
    private static readonly Func<Problem, IEnumerable<ITerm>>[] All =
    [
        // What the views show.
        Each<KeypointObservations>((observed, _) => new ReprojectionTerm(observed)),
        Each<DirectionObservations>((observed, _) => new BoneDirectionPrior(observed)),
        Each<DepthOrderObservations>((observed, _) => new DepthOrderTerm(observed)),
        Each<PlacedPointObservations>((observed, _) => new PlacedPointTerm(observed)),

        // How a subject bends and moves.
        EachSubject((subject, _) => new JointLimitTerm(subject)),
        EachSubject((subject, problem) => new RestPosePrior(subject, [.. problem.Observations.OfType<RestObservations>()])),
        EachSubject((subject, _) => new AngleSmoothnessTerm(subject)),
        Each<AccelerationObservations>((observed, _) => new AccelerationTerm(observed)),
        Each<FlightObservations>((observed, _) => new MomentumTerm(observed)),
        Each<ContactObservations>((observed, _) => new ContactTerm(observed)),
        Each<StandingObservations>((observed, _) => new BalanceTerm(observed)),
        Each<FloorObservations>((observed, _) => new FloorTerm(observed)),

        // A subject's shape.
        EachSubject((subject, _) => new ShapePrior(subject)),
        Each<LengthBoundObservation>((observed, _) => new LengthBoundTerm(observed)),
        Each<SizeObservation>((observed, _) => new SizeTerm(observed)),

        // The cameras and the world.
        Each<FocalLengthObservation>((observed, _) => new IntrinsicsPrior(observed)),
        Each<GravityObservation>((observed, _) => new GravityPrior(observed)),
        Each<CameraMoveObservations>((observed, problem) => new CameraPathTerm(observed, problem.Start)),
        Each<CameraMoveObservations>((observed, _) => new CameraSmoothnessTerm(observed)),
    ];

    public static IEnumerable<ITerm> For(Problem problem) =>
        All.SelectMany(make => make(problem)).Where(term => term.Span switch { 0 => !problem.HoldsShared, 1 => true, _ => problem.IsSequence });

    private static Func<Problem, IEnumerable<ITerm>> Each<T>(Func<T, Problem, ITerm> make)
        where T : Observation => problem => problem.Observations.OfType<T>().Select(observed => make(observed, problem));

    private static Func<Problem, IEnumerable<ITerm>> EachSubject(Func<int, Problem, ITerm> make) =>
        problem => problem.Start.Subjects.Select((_, subject) => make(subject, problem));
}
