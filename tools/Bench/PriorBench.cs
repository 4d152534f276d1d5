using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>What the learned prior adds, on generated scenes of subjects that it was not trained on.</summary>
internal static class PriorBench
{
    public static void Run(Corpus corpus)
    {
        Table.Begin("The depth prior", "Scene", "Prior", "pa_mm", "world_mm", "wrong signs, %");
        foreach (var (name, scenes) in corpus.Generated)
        {
            foreach (var withPrior in new[] { true, false })
            {
                var results = scenes.Select(scene => (Motion: corpus.Solve(scene, withPrior), scene.Truth))
                    .Select(run => (Score: Score.Of(run.Motion, run.Truth), Wrong: new TrueDepths(run.Motion, JointPaths.Of(run.Truth)).WrongShare()))
                    .ToArray();
                Table.Row(name, withPrior ? "with" : "without", results.Average(run => run.Score.PaMm),
                    results.Average(run => run.Score.WorldMm), 100 * results.Average(run => run.Wrong));
            }
        }

        Table.NoteIfEmpty(corpus.Generated, "CMU takes of subjects 02, 17 and 49");
    }
}
