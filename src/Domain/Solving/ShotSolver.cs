using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Terms;

namespace MocapWeb.Domain.Solving;

/// <summary>One unbroken shot, solved. Its frames count from <paramref name="FirstFrame"/> of the take.</summary>
internal sealed record SolvedShot(int FirstFrame, Estimate Estimate, Evidence Evidence, Contacts Contacts, IReadOnlyList<PassSummary> Passes);

/// <summary>Fits a shot in passes. The first has no floor; each later one reads the floor, contacts, flights and pace off the one before.</summary>
internal sealed class ShotSolver(Evidence evidence, CancellationToken cancellation)
{
    private const int Passes = 3, MostIterations = 10, MostSteeredIterations = 25;

    /// <param name="knownBuild">Measures whose bones are kept as they are.</param>
    public SolvedShot Solve(int firstFrame, double[]? knownBuild, Action<double> progress)
    {
        var (contacts, path) = (evidence.Feet.Planted(), evidence.Views[0].Path);
        var estimate = FirstEstimate.From(
            evidence, knownBuild ?? (evidence.Views is [var only] ? FirstBuild.Of(new(only.Track, path.Cameras), contacts) : Build.Typical()));
        var (atLeast, passes) = (new Dictionary<Measure, double>(), new List<PassSummary>());
        for (var pass = 0; pass < Passes; pass++)
        {
            contacts = pass == 0 ? contacts : evidence.Feet.OnFloor(estimate);
            ITerm[] terms =
            [
                .. pass == 0 ? evidence.FirstTerms(contacts) : evidence.Terms(estimate, contacts),
                new BuildTerm(atLeast),
                .. evidence.LensTerms(),
                .. UprightTerms(estimate),
                .. path.IsOpen ? new ITerm[] { new CameraPathTerm(path.Moves, estimate), new CameraSmoothnessTerm(path.Moves) } : [],
            ];
            var solver = new Solver(terms, path.IsOpen ? MostSteeredIterations : MostIterations, cancellation)
            {
                Held = [.. evidence.Held, .. Performer.Bones.Where(_ => knownBuild is not null).Select(measure => (int)measure)],
            };
            var initialCost = new Objective(terms).Cost(estimate, null);
            estimate = solver.Fit(estimate, share => progress((pass + share) / Passes));
            TermCost[] costs = [.. terms.GroupBy(term => term.GetType().Name[..^"Term".Length])
                .Select(kind => new TermCost(kind.Key, new Objective([.. kind]).Cost(estimate, null))).OrderByDescending(term => term.Cost)];
            passes.Add(new(firstFrame, estimate.Count, pass + 1, solver.Iterations, $"{solver.Termination}", initialCost, costs.Sum(term => term.Cost), costs));
            estimate = estimate.In((pass == 0 ? FloorFinder.Find(estimate, contacts, evidence.IsLevel) : estimate.Setting.Floor).LevelFromWorld());
            atLeast = pass == 0 && evidence.Views.Length == 1 ? Bounds(estimate) : atLeast;
            progress((pass + 1.0) / Passes);
        }

        return new(firstFrame, estimate, evidence, contacts, passes);
    }

    private IEnumerable<ITerm> UprightTerms(Estimate estimate) => evidence.Views.Select((view, index) =>
    {
        var cameras = estimate.CamerasThrough(evidence.FrameCount, index);
        return new UprightTerm(Upright.Estimate(view.Guesses, cameras), cameras[0]);
    });

    /// <summary>The paper's bounds again, now at the solver's scale. Several views measure the bones outright.</summary>
    private Dictionary<Measure, double> Bounds(Estimate estimate)
    {
        var cameras = estimate.CamerasThrough(evidence.FrameCount);
        var distances = new double[cameras.Length];
        foreach (var (frame, hips) in estimate.Frames.Zip(estimate.Survey(body =>
            (body[Joint.LeftUpLeg].Translation + body[Joint.RightUpLeg].Translation) / 2)))
        {
            distances[frame] = (hips - cameras[frame].Position).Length;
        }

        return LowerBounds.Of(new(evidence.Views[0].Track, cameras), distances).Where(bound => FirstBuild.LongBones.Contains(bound.Key)).ToDictionary();
    }
}
