using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Storage.Files;

namespace MocapWeb.Worker.Jobs;

internal sealed partial class ScratchSweep(DataFolder data, ILogger<ScratchSweep> logger) : BackgroundService
{
    /// <summary>Together they outlast the minute for which NFS may hide a folder's change from another machine.</summary>
    private const int SweepSeconds = 5, SilentSweeps = 16;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var watch = new ScratchWatch(data);
        using var sweeps = new PeriodicTimer(TimeSpan.FromSeconds(SweepSeconds));
        while (await sweeps.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                watch.Look(SilentSweeps);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                LogTrouble(error.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The scratch folder cannot be swept, and will be tried again: {Cause}")]
    private partial void LogTrouble(string cause);
}
