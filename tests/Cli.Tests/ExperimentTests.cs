using MocapWeb.Bench;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using MocapWeb.Vision.Neural;

namespace MocapWeb.Cli.Tests;

public sealed class ExperimentTests
{
    private static readonly Scene Squat = Scene.Film(Performance.Squat(seconds: 2));

    [Fact]
    public void A_stages_option_and_a_terms_tuning_can_be_set_and_a_term_left_out()
    {
        var usual = Solve(Experiment.Parse([], []));
        var changed = Solve(Experiment.Parse(["Fitting.Passes=2", "ContactTerm.SigmaMetresPerSecond=20"], ["BalanceTerm", "FloorTerm"]));

        Assert.Equal((3, 2), (usual.Summary!.Passes.Count, changed.Summary!.Passes.Count));
        Assert.Equal(["Balance", "Floor"], Terms(usual).Except(Terms(changed)).Order());
        Assert.InRange(Score.Of(changed, Squat.Truth).SlideMmS!.Value, 2 * Score.Of(usual, Squat.Truth).SlideMmS!.Value, 1000);
    }

    [Theory]
    [InlineData("Fitting.Pases=2", "It has Passes")]
    [InlineData("Fitting.Passes=many", "'many' is no value")]
    [InlineData("Fitting.Passes", "NAME=VALUE")]
    public void A_mistyped_setting_is_refused(string setting, string words) =>
        Assert.Contains(words, Assert.Throws<BadInputException>(() => Experiment.Parse([setting], [])).Message, StringComparison.Ordinal);

    private static Motion Solve(ReconstructionOptions options) => Reconstruction.Solve(Squat.Tracks, new(), options, DepthNetwork.Shared, null, default);

    private static IEnumerable<string> Terms(Motion motion) => motion.Summary!.Passes[^1].Terms.Select(term => term.Name);
}
