using Hangfire;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Stages;

namespace MocapWeb.Worker.Jobs;

/// <summary>Solves the whole of an edited take again, from its stored track. If it is still behind when the lease ends, it waits for another run.</summary>
internal sealed class SettleJob(LeasedRuns runs, AnnotationStore annotations, DataFolder data, PriorityGate priority)
{
    public const string Queue = "edits";

    private const double LeastPatienceSeconds = 5;

    /// <summary>Of the take's duration: about twice what a solve takes.</summary>
    private const double PatienceShare = 0.5;

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public Task RunAsync(CancellationToken shutdown) => runs.RunNextAsync(TakeWork.Settle, SettleAsync, IsOvertaken, shutdown);

    /// <summary>A newer edit starts the solve afresh, until the motion has been behind for so long that any newer one is better than none.</summary>
    private static bool IsOvertaken(Take begun, Take now) =>
        now.Revision > begun.Revision
        && (DateTime.UtcNow - now.WaitingSince).TotalSeconds < Math.Max(LeastPatienceSeconds, PatienceShare * now.DurationSeconds ?? 0);

    private async Task SettleAsync(TakeLease lease, CancellationToken ct)
    {
        var (take, folder) = (lease.Take, data.OpenRunFolder(lease.Take));
        var edits = await annotations.ListAsync(take, ct);
        var motion = await new StoredTake(folder, take.Options with { Annotations = edits.ToAnnotations() }, new(_ => priority.Yield()))
            .SettleAsync(take.Results.SolvedWith?.Tracker, ct);
        await lease.FinishAsync(folder, new(take.NextCapture, edits.Revision, motion));
    }
}
