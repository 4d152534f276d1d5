using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>
/// One run's hold on a take. A heartbeat writes the latest progress to the row and checks that the hold stands,
/// so a cancel, a delete or a second run of the same job stops the work from whichever process it comes.
/// </summary>
internal sealed class TakeLease(TakeStore takes, Guid id) : IDisposable
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(250);

    private readonly Guid run = Guid.NewGuid();
    private readonly CancellationTokenSource lost = new();
    private volatile CaptureProgress? latest;

    public CancellationToken Lost => lost.Token;

    /// <summary>Null if the take is gone or needs no work.</summary>
    public async Task<Take?> AcquireAsync() =>
        await takes.ChangeAsync(id, take => take.Start(run)) is { } take && take.IsLeasedTo(run) ? take : null;

    public void Report(CaptureProgress progress) => latest = progress;

    /// <summary>Writes progress without waiting for a beat, along with what was learnt on the way. False if the lease is lost.</summary>
    public Task<bool> ReachAsync(CaptureProgress progress, Action<Take>? record = null)
    {
        Report(progress);
        return ChangeAsync(record + Advance);
    }

    /// <summary>Changes the row only while the lease is held, and says whether it was.</summary>
    public async Task<bool> ChangeAsync(Action<Take> change)
    {
        var held = false;
        return await takes.ChangeAsync(id, take =>
        {
            held = take.IsLeasedTo(run);
            if (held)
            {
                change(take);
            }
        }) is not null && held;
    }

    /// <summary>Beats until the work has ended, however it ends.</summary>
    public async Task HoldDuringAsync(Task work)
    {
        try
        {
            do
            {
                await Task.WhenAny(work, Task.Delay(Heartbeat));
            }
            while (!work.IsCompleted && await ChangeAsync(Advance));
        }
        finally
        {
            await lost.CancelAsync();
            await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await work;
    }

    public void Dispose() => lost.Dispose();

    private void Advance(Take take)
    {
        if (latest is { } progress)
        {
            take.Advance(progress.Stage, Math.Round(progress.Share, 3));
        }
    }
}
