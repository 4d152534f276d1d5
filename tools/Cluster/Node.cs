using System.Collections.Concurrent;
using System.Diagnostics;

namespace MocapWeb.Cluster;

/// <summary>A running server process, and what it has printed.</summary>
public sealed class Node : IDisposable
{
    /// <summary>Only turns a hang into a failure.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly ConcurrentQueue<string> lines = [];
    private readonly Process process;

    public Node(string folder, IReadOnlyList<string> command)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The caller's own deployment must not be found by accident.
        start.Environment.Keys.Where(name => name.StartsWith("MOCAPWEB_", StringComparison.Ordinal)).ToList().ForEach(name => start.Environment.Remove(name));
        process = Process.Start(start)!;
        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>The command that runs the copy of MocapWeb beside this assembly.</summary>
    public static IReadOnlyList<string> MocapWeb { get; } = ["dotnet", Path.Join(AppContext.BaseDirectory, "MocapWeb.Cli.dll")];

    public int Id => process.Id;

    public string Log => string.Join('\n', lines);

    /// <summary>Waits for a line with some words in it, and gives its last word.</summary>
    public async Task<string> EndOfLineAsync(string words)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience && !process.HasExited; await Task.Delay(50))
        {
            if (lines.FirstOrDefault(line => line.Contains(words, StringComparison.Ordinal)) is { } found)
            {
                return found.Split(' ')[^1];
            }
        }

        throw new InvalidOperationException($"The process never printed '{words}':\n{Log}");
    }

    /// <summary>Where a MocapWeb process listens, once it does.</summary>
    public async Task<Uri> AddressAsync() => new(await EndOfLineAsync(" at http://"));

    public void Signal(string signal)
    {
        using var kill = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -s {signal} {process.Id}")]);
        kill.WaitForExit();
    }

    /// <returns>The exit code.</returns>
    public Task<int> SignalAsync(string signal)
    {
        Signal(signal);
        return ExitAsync();
    }

    /// <returns>The exit code.</returns>
    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line) => lines.Enqueue(line.Data ?? "");
}
