using MocapWeb.Domain.Contacts;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Fitting;

/// <summary>One unbroken shot, solved. Its frames count from <paramref name="FirstFrame"/> of the take.</summary>
internal sealed record SolvedShot(int FirstFrame, SolverState State, LiftedShot Shot, ContactWeights Contacts, IReadOnlyList<PassSummary> Passes)
{
    public SubjectState Performer => State.Subjects[0];
}

/// <summary>
/// Fits a performer to a shot in passes. The first has no floor; each later one reads the floor, the contacts, the flights and the
/// accelerations off the one before.
/// </summary>
internal sealed class ShotSolver(FittingOptions options, CancellationToken cancellation)
{
    private readonly Solver solver = new(options.Solver, cancellation);

    /// <param name="knownMeasures">A shape whose bone lengths are kept as they are.</param>
    public SolvedShot Solve(LiftedShot shot, int firstFrame, double[]? knownMeasures, Action<double> progress)
    {
        var (observe, detector) = (new ObservationBuilder(shot, options), new ContactDetector(shot.Views, shot.FootMarks, options.Contacts));
        var (contacts, passes) = (detector.Planted(), new List<PassSummary>());
        var state = Start(shot, knownMeasures, contacts);
        var stopping = state.Cameras[0].PerFrame is null ? options.Stopping : options.MovingCameraStopping;
        void Pass(IEnumerable<Observation> observations)
        {
            var solution = solver.Solve(
                new(state, [.. observations, observe.Height(), .. observe.Lenses(), .. observe.World(state)]),
                stopping, share => progress((passes.Count + share) / options.Passes));
            state = solution.State;
            passes.Add(new(firstFrame, state.Count, passes.Count + 1, solution.Iterations, $"{solution.Termination}", solution.InitialCost,
                solution.Costs.Sum(kind => kind.Cost), [.. solution.Costs.Select(kind => new TermCost(kind.Term, kind.Cost))]));
            progress((double)passes.Count / options.Passes);
        }

        Pass([.. observe.Pictures(), .. observe.FirstMotion(contacts)]);
        state = state.In(FloorInitializer.Find(state, subject: 0, contacts, options.Contacts).LevelFromWorld());

        // Several views measure the bones outright.
        Observation[] bounds = shot.Views.Length == 1 ? [.. observe.LengthBounds(state)] : [];
        while (passes.Count < options.Passes)
        {
            contacts = detector.OnFloor(state, subject: 0);
            Pass([.. observe.Pictures(state), .. observe.Motion(state, contacts), .. bounds]);
            state = state.In(state.Floor.LevelFromWorld());
        }

        return new(firstFrame, state, shot, contacts, passes);
    }

    private SolverState Start(LiftedShot shot, double[]? knownMeasures, ContactWeights contacts)
    {
        var measures = knownMeasures ?? (shot.Views is [var only]
            ? ShapeInitializer.Of(new(only.Track, only.Path.Cameras, options.Proportions), contacts, options.Proportions)
            : Anthropometry.Typical());
        var state = StateInitializer.From(shot, measures, options.Initializer);
        return knownMeasures is null ? state : state with { Subjects = [state.Subjects[0] with { HeldShape = [.. Performer.Bones.Cast<int>()] }] };
    }
}
