using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>Each bone's share of the summed lengths against the truth, in percentage points, as in Peng and Li's Table 1.</summary>
internal static class ProportionsBench
{
    private static readonly BodyMeasure[] Bones = [.. ShapeInitializer.LongBones, BodyMeasure.HalfHips, BodyMeasure.HalfShoulders];
    private static readonly string[] Methods = ["average proportions", "the paper's lower bounds alone", "**the solver**"];

    public static void Run(Corpus corpus)
    {
        Physique[] builds = [Physique.Child, Physique.LongLimbed, .. Enumerable.Range(1, 10).Select(Physique.Drawn)];
        var errors = builds.AsParallel().AsOrdered().Select((physique, n) =>
        {
            var performance = n % 2 == 0 ? Performance.Walk(4, physique: physique) : Performance.Squat(4, physique);
            var scene = Scene.Film(performance, new() { AzimuthDegrees = 35 + 97 * n, Seed = 300 + n });
            var (motion, truth) = (corpus.Solve(scene), performance.Measures);
            var rays = new KeypointRays(scene.Track, motion.Views[0].Cameras, new());
            var bounds = LowerBounds.Of(rays, StanceDistances.Of(rays, motion.Workings!.Contacts, new())!, new());
            double[] Errors(Func<BodyMeasure, double> length) =>
                [.. Bones.Select(bone => 100 * Math.Abs(length(bone) / Bones.Sum(length) - truth[(int)bone] / Bones.Sum(other => truth[(int)other])))];
            return new[]
            {
                Errors(bone => Anthropometry.Spread(bone).Metres),
                Errors(bone => bounds.GetValueOrDefault(bone, Anthropometry.Spread(bone).Metres)),
                Errors(bone => motion.Workings.Measures[(int)bone]),
            };
        }).ToArray();

        Table.Begin("Proportions", "Method", "mean, points", "worst bone, mean over performers", "worst of all");
        foreach (var (index, name) in Methods.Index())
        {
            Table.Row(name, $"{errors.Average(run => run[index].Average()):F2}",
                $"{errors.Average(run => run[index].Max()):F2}", $"{errors.Max(run => run[index].Max()):F2}");
        }
    }
}
