using System.CommandLine;
using MocapWeb.Bench;
using MocapWeb.Domain;

var parts = new Dictionary<string, Func<Corpus, Task>>
{
    ["accuracy"] = corpus => AccuracyBench.RunAsync(corpus, Preset.Balanced),
    ["best"] = corpus => AccuracyBench.RunAsync(corpus, Preset.Best),
    ["prior"] = corpus => Task.Run(() => PriorBench.Run(corpus)),
    ["answers"] = AnswersBench.RunAsync,
    ["keyframes"] = _ => Task.Run(KeyframesBench.Run),
    ["puppets"] = MarksBench.RunOnPuppetsAsync,
    ["marks"] = MarksBench.RunOnClipsAsync,
    ["cameras"] = corpus => Task.Run(() => CamerasBench.Run(corpus)),
    ["proportions"] = corpus => Task.Run(() => ProportionsBench.Run(corpus)),
    ["views"] = ViewsBench.RunAsync,
    ["closed-form"] = corpus => Task.Run(() => ClosedFormBench.Run(corpus)),
    ["matching"] = MatchingBench.RunAsync,
    ["bar"] = _ => BarBench.RunAsync(),
    ["body"] = BodyBench.RunAsync,
    ["silhouettes"] = SilhouetteBench.RunAsync,
    ["speed"] = SpeedBench.RunAsync,
    ["length"] = _ => SpeedBench.RunLengthsAsync(),
    ["clicks"] = _ => ClickBench.RunAsync(),
    ["team"] = _ => TeamBench.RunAsync(),
    ["faults"] = _ => FaultsBench.RunAsync(),
    ["memory"] = _ => MemoryBench.RunAsync(),
    ["downloads"] = _ => DownloadsBench.RunAsync(),
};

var folder = new Argument<DirectoryInfo>("FOLDER")
{
    Description = "Searched for clips (a video beside a truth.json) and for CMU takes as SUBJECT_TAKE.bvh; default: ../shared/data beside the checkout",
    Arity = ArgumentArity.ZeroOrOne,
}.AcceptExistingOnly();
var only = new Option<string[]>("--only") { Description = "Run just this part; may be repeated" }.AcceptOnlyFromAmong([.. parts.Keys]);
var set = new Option<string[]>("--set") { Description = "Change an option, as in Fitting.Passes=4; may be repeated", HelpName = "NAME=VALUE" };
var without = new Option<string[]>("--without") { Description = "Leave a term out, such as BalanceTerm; may be repeated", HelpName = "TERM" };
var command = new RootCommand("Measures MocapWeb and prints the tables of docs/benchmarks.md") { folder, only, set, without };
command.SetAction(async arguments =>
{
    try
    {
        var corpus = new Corpus(
            arguments.GetValue(folder)?.FullName ?? Path.GetFullPath("../../../../../shared/data", AppContext.BaseDirectory),
            Experiment.Parse(arguments.GetValue(set) ?? [], arguments.GetValue(without) ?? []));
        foreach (var part in arguments.GetValue(only) is [_, ..] chosen ? chosen : [.. parts.Keys])
        {
            await parts[part](corpus);
        }

        return 0;
    }
    catch (BadInputException error)
    {
        await Console.Error.WriteLineAsync(error.Message);
        return 1;
    }
});
return await command.Parse(args).InvokeAsync();
