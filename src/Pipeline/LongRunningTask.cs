namespace MocapWeb.Worker.Pipeline;

/// <summary>Keeps long computations off the thread pool, which is small on a small machine and also answers the requests.</summary>
internal static class LongRunningTask
{
    public static Task<T> RunAsync<T>(Func<T> compute) =>
        Task.Factory.StartNew(compute, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
