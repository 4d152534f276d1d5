using Hangfire.Storage;

namespace MocapWeb.Worker.Jobs;

internal static class JobLocks
{
    /// <summary>Holds one of a queue's subjects against every other worker. Null if another has it.</summary>
    public static IDisposable? TryLock(this IStorageConnection connection, string queue, Guid subject)
    {
        try
        {
            return connection.AcquireDistributedLock($"{queue}:{subject}", TimeSpan.FromMilliseconds(100));
        }
        catch (DistributedLockTimeoutException)
        {
            return null;
        }
    }
}
