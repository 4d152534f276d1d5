namespace MocapWeb.Worker.Jobs;

/// <summary>Lets a local solve have this process's cores. Long work asks whenever it reports progress, and waits a moment if it must.</summary>
internal sealed class PriorityGate
{
    /// <summary>Bounds each wait, so that constant editing slows other work but never stops it.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(300);

    private readonly object gate = new();
    private int holders;

    public T Hold<T>(Func<T> urgent)
    {
        Interlocked.Increment(ref holders);
        try
        {
            return urgent();
        }
        finally
        {
            lock (gate)
            {
                Interlocked.Decrement(ref holders);
                Monitor.PulseAll(gate);
            }
        }
    }

    public void Yield()
    {
        lock (gate)
        {
            if (holders > 0)
            {
                Monitor.Wait(gate, LongestWait);
            }
        }
    }
}
