using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Terms;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Solving;

public class JacobianTests
{
    private static readonly Motion Truth = Scene.Film(Performance.Walk(0.14)).Truth;
    private static readonly Motion Side = Scene.Film(Performance.Walk(0.14), new() { AzimuthDegrees = -40 }).Truth;
    private static readonly Dictionary<string, ITerm> Terms = MakeTerms().ToDictionary(term => term.GetType().Name);

    /// <summary>Found by reflection, so that a new term fails here until it is checked.</summary>
    public static TheoryData<string> Names =>
        [.. typeof(ITerm).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ITerm))).Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_terms_derivatives_match_finite_differences(string name)
    {
        const double Step = 1e-6;
        var objective = new Objective([Terms[name]]);
        foreach (var estimate in Enumerable.Range(0, 2).Select(Disturbed))
        {
            var equations = new NormalEquations(estimate.Count, estimate.Block, estimate.Setting.Unknowns);
            var cost = objective.Cost(estimate, equations);
            Assert.True(cost > 0 || !estimate.Steers);
            Assert.Equal(cost, objective.Cost(estimate, null));
            for (var unknown = 0; unknown < equations.Unknowns; unknown++)
            {
                double CostAt(double change) => objective.Cost(
                    estimate.Moved([.. Enumerable.Range(0, equations.Unknowns).Select(other => other == unknown ? change : 0)]), null);
                var slope = (CostAt(Step) - CostAt(-Step)) / (2 * Step);
                Assert.Equal(slope, 2 * equations.Gradient(unknown), 1e-5 * Math.Abs(slope) + 1e-8 * cost + 1e-6);
            }
        }
    }

    /// <summary>At uneven times and far from the truth, so that every residual is at work.</summary>
    private static Estimate Disturbed(int seed)
    {
        var random = new Random(seed);
        var optics = new Optics { CentreX = 9, CentreY = -5, Aspect = 1.02, K1 = -0.1, K2 = 0.05, K3 = 0.02, P1 = 0.01, P2 = -0.02 };
        var setting = new Setting(Build.Typical(), [new(null, seed == 0 ? null : optics), new([.. Side.Views[0].Cameras], optics)], new(0, 0, 0.1));
        var estimate = new Estimate(
            [0, 1, 2, 3], [0, 0.03, 0.07, 0.09], [.. Truth.Poses.Select(pose => Posture.Of(pose, 1))], [.. Truth.Views[0].Cameras], setting)
        {
            Steers = seed % 2 == 1,
        };
        return estimate.Moved([.. Enumerable.Range(0, 4 * estimate.Block + setting.Unknowns)
            .Select(unknown => (random.NextDouble() - 0.5) * (unknown >= 4 * estimate.Block || unknown % estimate.Block >= Estimate.Camera ? 0.04 : 0.5))]);
    }

    private static ITerm[] MakeTerms()
    {
        var (track, contacts) = (Truth.Views[0].Track, new Contacts(4));
        var guesses = DepthPrior.Guess(track, [.. Truth.Views[0].Cameras], Solved.Network, default);
        Array.Fill(contacts.Values, new(0.8f, 0.6f));
        CameraMove[] moves = [CameraMove.Known, CameraMove.Turning, CameraMove.Travelling, CameraMove.Resting];
        Annotation[] clicks = [.. Skeleton.Joints.Select(joint => Truth.Contradicting(0, joint))];
        var holds = DepthHolds.Of(clicks, new(4), Truth.Likeness()[0]);
        return
        [
            new ReprojectionTerm(track, guesses), new BoneGuessTerm(guesses, 1, 0.5),
            new JointRangeTerm((_, _) => true, new Stance?[4]), new AngleSmoothnessTerm(),
            new AccelerationTerm(Pace.Of(Disturbed(9))), new MomentumTerm([true, true, true, false], 9.81),
            new ContactTerm(contacts), new FloorTerm(contacts, Loss.Robust(3)),
            new ViewTerm(1, [new ReprojectionTerm(Side.Views[0].Track, guesses), new BoneGuessTerm(guesses, 1, 0.5), new DepthClickTerm(holds)]),
            new DepthClickTerm(holds),
            new JointDragTerm([new() { Frame = 1, Joint = Joint.RightToeBase, X = 500, Y = 600 }], track.Times),
            new BalanceTerm([null, new(Sites.Soles, new(0.2, 0, 0.1), 0.7), null, null]),
            new CameraPathTerm(moves, Disturbed(9)), new CameraSmoothnessTerm(moves),
            new BuildTerm(new Dictionary<Measure, double> { [Measure.Shin] = 0.5 }), new LensTerm(1, new Lens(700, 0.25, Provenance.Estimated), 750),
            new UprightTerm(new Vec3(0.1, 1, -0.05).Normalised(), Disturbed(9).Cameras[0]),
        ];
    }
}
