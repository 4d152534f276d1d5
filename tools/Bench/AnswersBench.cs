using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>How fast the error falls as a user answers the product's questions, beside answers at random places.</summary>
internal static class AnswersBench
{
    private static readonly int[] AnswersPer200Frames = [0, 3, 10, 59];

    public static async Task RunAsync(Corpus corpus)
    {
        Table.Begin("Answers: pa_mm / wrong signs, %", ["Take", "Asked", .. AnswersPer200Frames.Select(count => $"{count} per 200 frames")]);
        foreach (var (name, scenes) in corpus.Generated)
        {
            Compare(corpus, "generated " + name, [.. scenes.Select(scene => (corpus.Solve(scene), JointPaths.Of(scene.Truth)))]);
        }

        foreach (var clip in corpus.Clips.Where(clip => !clip.Name.Contains('/')))
        {
            Compare(corpus, clip.Name, [(await clip.Captured.Value, clip.Truth)]);
        }
    }

    private static void Compare(Corpus corpus, string name, (Motion Unaided, JointPaths Truth)[] takes)
    {
        foreach (var atRandom in new[] { false, true })
        {
            var runs = takes.AsParallel().AsOrdered().Select((take, seed) =>
            {
                var user = new ScriptedUser(take.Unaided, take.Truth, corpus.Network, atRandom ? new(seed) : null);
                return AnswersPer200Frames.Select(count => user.AnswerUpTo((int)Math.Ceiling(count * take.Unaided.Times.Count / 200.0)))
                    .Select(motion => (Score.Of(JointPaths.Of(motion), take.Truth).PaMm, Wrong: new TrueDepths(motion, take.Truth).WrongShare())).ToArray();
            }).ToArray();
            Table.Row([name, atRandom ? "at random" : "**by the studio**",
                .. AnswersPer200Frames.Select((_, step) => $"{runs.Average(run => run[step].PaMm):F1} / {100 * runs.Average(run => run[step].Wrong):F1}")]);
        }
    }
}
