using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;
using Spectre.Console;

namespace MocapWeb.Cli.Capture;

/// <summary>A bar for each stage, on standard error and only if that is a terminal.</summary>
internal static class ProgressBars
{
    public static Task<T> ShowDuringAsync<T>(Func<Action<CaptureProgress>?, Task<T>> work) => Console.IsErrorRedirected
        ? work(null)
        : AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .StartAsync(screen =>
            {
                var bars = new Dictionary<TakeStage, ProgressTask>();
                return work(progress =>
                {
                    if (!bars.TryGetValue(progress.Stage, out var bar))
                    {
                        bars[progress.Stage] = bar = screen.AddTask(progress.Stage.ToString(), maxValue: 1);
                    }

                    bar.Value = (progress.View + progress.StageShare) / progress.ViewCount;
                });
            });
}
