using System.Diagnostics;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>
/// One run's hold on a take. A heartbeat writes the latest progress to the row and checks that the hold stands,
/// so a cancel, a delete or a retry stops the work from whichever process it comes.
/// </summary>
internal sealed class TakeLease(TakeStore takes, Take take, Guid run, JobMetrics metrics, CancellationToken stopping) : IDisposable
{
    private const int ChecksPerBeat = 4;

    private static readonly TimeSpan CheckEvery = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource lost = new();
    private volatile CaptureProgress? latest;
    private (string Name, long Began)? stage;

    /// <summary>The row as it was when the lease began.</summary>
    public Take Take => take;

    public CancellationToken Lost => lost.Token;

    /// <summary>Of the solve that the lease finished with.</summary>
    public SolveSummary? Summary { get; private set; }

    /// <summary>Leases the take that has waited longest for some work. Null if none waits.</summary>
    public static async Task<TakeLease?> AcquireAsync(TakeStore takes, TakeWork work, JobMetrics metrics, CancellationToken stopping)
    {
        var run = Guid.NewGuid();
        foreach (var waiting in (await takes.ListBusyAsync(CancellationToken.None)).Where(take => take.Awaits == work))
        {
            if (await takes.ChangeAsync(waiting.Id, take => take.Start(run, work)) is { } take && take.IsLeasedTo(run))
            {
                return new TakeLease(takes, take, run, metrics, stopping)
                {
                    stage = work == TakeWork.Settle ? (work.ToString(), Stopwatch.GetTimestamp()) : null,
                };
            }
        }

        return null;
    }

    /// <summary>Stages overlap, so only a report that goes further counts.</summary>
    public void Report(CaptureProgress progress)
    {
        if (progress.Share > (latest?.Share ?? -1))
        {
            latest = progress;
            stage ??= (progress.Stage.ToString(), Stopwatch.GetTimestamp());
        }
    }

    /// <summary>Writes progress without waiting for a beat, along with what was learnt on the way.</summary>
    public Task ReachAsync(CaptureProgress progress, Action<Take>? record = null)
    {
        EndStage();
        latest = progress;
        return ChangeAsync(record + Advance);
    }

    /// <summary>Ends the lease with a result. The file is renamed under the row's lock, so a run that has lost its lease can replace nothing.</summary>
    public async Task FinishAsync(TakeFolder folder, Solution solution)
    {
        EndStage();
        Summary = solution.Motion.Summary;
        using var file = folder.StageSolution(solution);
        var isRenamed = false;
        await ChangeAsync(row =>
        {
            if (!isRenamed)
            {
                file.Commit();
                isRenamed = true;
            }

            row.Finish(solution);
        });
    }

    /// <summary>Changes the row only while the lease is held, and says whether it was. It outwaits a database that is away.</summary>
    public async Task<bool> ChangeAsync(Action<Take> change)
    {
        while (true)
        {
            try
            {
                var held = false;
                await takes.ChangeAsync(take.Id, row =>
                {
                    held = row.IsLeasedTo(run);
                    if (held)
                    {
                        change(row);
                    }
                });
                return held;
            }
            catch (Exception error) when (error.MeansDatabaseIsAway())
            {
                await Task.Delay(CheckEvery, stopping);
            }
        }
    }

    /// <summary>Beats until the work has ended, however it ends.</summary>
    /// <param name="watch">Sees the row at each check, and may give the lease up.</param>
    public async Task HoldDuringAsync(Task work, Action<Take> watch)
    {
        try
        {
            var held = true;
            for (var checks = 1; held && await Task.WhenAny(work, Task.Delay(CheckEvery)) != work; checks++)
            {
                held = false;
                await ChangeAsync(row =>
                {
                    if (checks % ChecksPerBeat == 0)
                    {
                        row.Beat();
                    }

                    Advance(row);
                    watch(row);
                    held = row.IsLeasedTo(run);
                });
            }
        }
        finally
        {
            await lost.CancelAsync();
            await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await work;
    }

    public void Dispose() => lost.Dispose();

    /// <summary>A stage that had a stored result never reported, and is not timed.</summary>
    private void EndStage()
    {
        if (stage is var (name, began))
        {
            metrics.RecordStage(name, Stopwatch.GetElapsedTime(began));
        }

        stage = null;
    }

    private void Advance(Take row)
    {
        if (latest is { } progress)
        {
            row.Advance(progress.Stage, Math.Round(progress.Share, 3));
        }
    }
}
