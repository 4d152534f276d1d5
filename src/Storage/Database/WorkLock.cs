using Microsoft.EntityFrameworkCore;

namespace MocapWeb.Storage.Database;

/// <summary>Keeps long work that has no take's lease, a body's fit or a calibration, to one process at a time.</summary>
internal sealed class WorkLocks(Func<MocapDatabase> open)
{
    /// <summary>Null if another process has it.</summary>
    public async Task<WorkLock?> TryAcquireAsync(Guid subject)
    {
        var database = open();
        WorkLock? held = null;
        try
        {
            return held = await database.TryLockWorkAsync(subject) ? new(database) : null;
        }
        finally
        {
            await (held is null ? database.DisposeAsync() : ValueTask.CompletedTask);
        }
    }
}

/// <summary>It lasts as long as its connection, which a heartbeat keeps open: it lapses when its holder dies, freezes or is cut off.</summary>
internal sealed class WorkLock : IAsyncDisposable
{
    private readonly MocapDatabase database;
    private readonly PeriodicTimer beats = new(TimeSpan.FromSeconds(1));
    private readonly SemaphoreSlim connection = new(1);
    private readonly CancellationTokenSource lost = new();
    private readonly Task heartbeat;

    public WorkLock(MocapDatabase database)
    {
        this.database = database;
        heartbeat = BeatAsync();
    }

    public CancellationToken Lost => lost.Token;

    /// <summary>Asks the database, since a process that has just thawed cannot know yet.</summary>
    public async Task<bool> IsHeldAsync()
    {
        await connection.WaitAsync();
        try
        {
            // After a failure the next command would open another connection, which holds nothing.
            Lost.ThrowIfCancellationRequested();
            await database.Database.ExecuteSqlRawAsync("SELECT 1");
            return true;
        }
        catch (Exception)
        {
            await lost.CancelAsync();
            return false;
        }
        finally
        {
            connection.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        beats.Dispose();
        await heartbeat;
        await database.DisposeAsync();
        connection.Dispose();
        lost.Dispose();
    }

    private async Task BeatAsync()
    {
        while (await beats.WaitForNextTickAsync())
        {
            await IsHeldAsync();
        }
    }
}
