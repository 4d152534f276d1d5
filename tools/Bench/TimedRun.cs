using System.Diagnostics;
using System.Globalization;
using MocapWeb.Cluster;

namespace MocapWeb.Bench;

/// <summary>One run of the command line, start-up included.</summary>
/// <param name="PeakMegabytes">The most that it and its child processes held in memory together.</param>
internal sealed record TimedRun(double Seconds, double PeakMegabytes)
{
    public static async Task<TimedRun> CaptureAsync(string video, Scratch scratch)
    {
        var (watch, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(new ProcessStartInfo(Node.MocapWeb[0], [.. Node.MocapWeb.Skip(1), "capture", video, "-o", scratch["motion.json"]])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var errors = process.StandardError.ReadToEndAsync();
        for (var exit = process.WaitForExitAsync(); await Task.WhenAny(exit, Task.Delay(100)) != exit;)
        {
            peak = Math.Max(peak, ResidentBytes($"/proc/{process.Id}"));
        }

        return process.ExitCode == 0 ? new(watch.Elapsed.TotalSeconds, peak / 1e6) : throw new InvalidOperationException(await errors);
    }

    private static long ResidentBytes(string process)
    {
        try
        {
            var children = Directory.GetDirectories($"{process}/task").SelectMany(task =>
                File.ReadAllText($"{task}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries));
            return long.Parse(File.ReadAllText($"{process}/statm").Split(' ')[1], CultureInfo.InvariantCulture) * Environment.SystemPageSize
                + children.Sum(child => ResidentBytes($"/proc/{child}"));
        }
        catch (IOException)
        {
            // It, or one of its threads, has just ended.
            return 0;
        }
    }
}
